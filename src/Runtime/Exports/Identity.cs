using System.Globalization;
using Kronecker.Certificates;

namespace Kronecker.Exports;

/// <summary>A <see cref="PlainProof"/> as a list of identities, in names that are safe in every language.</summary>
internal sealed class Identity
{
    public Identity(Claim claim)
    {
        Coefficients = claim.Ring.Coefficients;
        Proof = new PlainProof(claim);
        Equations = [.. Proof.Equations()];
        Values = [.. Equations.SelectMany(equation => equation.Values), .. Proof.Premises.SelectMany(vector => vector)];
        HasFractions = Array.Exists(Values, value => !value.Denominator.IsOne);
        Variables = Occurrence.Variables(Array.ConvertAll(Values, value => value.Numerator));
        Originals = (claim.Derivation?.Ring ?? claim.Ring).Symbols;
        string? root = Originals.Root is null ? null : SafeName(Originals.Root, Originals.Variables.Count);
        Names = new Symbols([], root).With([.. Originals.Variables.Select(SafeName)]);
        Unknowns = Array.ConvertAll(Variables, variable => Names[variable]);
    }

    public CoefficientRing Coefficients { get; }

    public PlainProof Proof { get; }

    public bool IsInSteps => Proof.Claim.Derivation is not null;

    public Equation[] Equations { get; }

    /// <summary>Every target, cofactor and generator.</summary>
    public PolynomialValue[] Values { get; }

    public bool HasFractions { get; }

    /// <summary>The largest degree of a target, a factor or a product, with the root as a variable.</summary>
    public int Degree => Equations.Select(equation => equation.Degree).DefaultIfEmpty().Max();

    /// <summary>
    /// The variables that occur, the root among them. Other systems allow far fewer than a ring may have.
    /// </summary>
    public int[] Variables { get; }

    /// <summary>The safe names of <see cref="Variables"/>.</summary>
    public string[] Unknowns { get; }

    /// <summary>Those of them that the proof does not define.</summary>
    public string[] FreeUnknowns()
    {
        IEnumerable<int> defined = Proof.Definitions.Select(definition => definition.Variable);
        return [.. Variables.Except(defined).Select(variable => Names[variable])];
    }

    public Symbols Originals { get; }

    public Symbols Names { get; }

    public string Print(PolynomialValue value) => Printer.Print(value, Names);

    /// <summary>A line for each variable that was renamed.</summary>
    public IEnumerable<string> Legend() => Variables
        .Where(variable => Names[variable] != Originals[variable])
        .Select(variable => $"{Names[variable]} stands for {Originals[variable]}");

    /// <summary>What the identity leaves out of the claim, if anything.</summary>
    public IEnumerable<string> Caveat()
    {
        if (HasFractions && !Coefficients.IsField)
        {
            yield return $"This shows the identity over the field of fractions of {Coefficients}.";
            yield return $"The claim also needs the cofactors' coefficients to lie in {Coefficients}, "
                + "which is not checked here.";
        }
    }

    /// <summary>For a language of bare identities, how they make a proof, and what each new variable means.</summary>
    public IEnumerable<string> Outline()
    {
        if (!IsInSteps)
        {
            yield break;
        }

        yield return "Each identity makes a member from generators, definitions and earlier members.";
        yield return "The last makes the target.";
        foreach (Definition definition in Proof.Definitions)
        {
            yield return $"{Names[definition.Variable]} is a new variable for {Print(definition.Meaning)}";
        }
    }

    // No keyword of any of the languages is a letter and digits, or starts with v and a digit. Macaulay2 keeps o1, o2,
    // ... for itself.
    private static string SafeName(string name, int index)
    {
        bool startsSafely = name[0] is (>= 'a' and <= 'z' and not 'o') or (>= 'A' and <= 'Z');
        string key = NameSyntax.Key(name);
        if (startsSafely && key.Skip(1).All(char.IsDigit))
        {
            return key;
        }

        string asciiPart = string.Concat(key.Where(c => c <= '\x7F' && char.IsLetterOrDigit(c)));
        return $"v{index.ToString(CultureInfo.InvariantCulture)}v{asciiPart}";
    }
}
