using System.Globalization;

namespace Kronecker.Certificates;

/// <summary>
/// A membership proof as plain identities over Z or Q, one for each component. What the coefficient ring identifies
/// with zero, its modulus or its root's polynomial, becomes one more generator, so no other system has to know the
/// ring.
/// </summary>
internal sealed class Identity
{
    public Identity(Claim claim)
    {
        Coefficients = claim.Ring.Coefficients;
        Equations = EquationsOf(claim);
        Values = [.. Equations.SelectMany(equation => equation.Values)];
        HasFractions = Array.Exists(Values, value => !value.Denominator.IsOne);
        Variables = Occurrence.Variables(Array.ConvertAll(Values, value => value.Numerator));
        Originals = claim.Ring.Symbols;
        string? root = Originals.Root is null ? null : SafeName(Originals.Root, Originals.Variables.Count);
        Names = new Symbols([.. Originals.Variables.Select(SafeName)], root);
        Unknowns = Array.ConvertAll(Variables, variable => Names[variable]);
    }

    public CoefficientRing Coefficients { get; }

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

    private static Equation[] EquationsOf(Claim claim)
    {
        RingArithmetic exact = new(CoefficientRing.Q, claim.Ring.Order);
        PolynomialValue relation = claim.Ring.Coefficients.Order is { } order
            ? Roots.Number(order.Minimal)
            : TermList.Constant(claim.Ring.Coefficients.Characteristic);
        VectorValue sums = exact.Combine(claim.Cofactors, claim.Generators, claim.Target.Count, Budget.Unlimited);
        var equations = new Equation[claim.Target.Count];
        for (int i = 0; i < equations.Length; i++)
        {
            PolynomialValue target = claim.Target[i];
            List<(PolynomialValue, PolynomialValue)> products =
                [.. claim.Cofactors.Zip(claim.Generators, (cofactor, generator) => (cofactor, generator[i]))];
            if (!relation.IsZero)
            {
                PolynomialValue slack = Slack(exact, exact.Subtract(target, sums[i]), relation, claim);
                products.Add((slack, relation));
            }

            equations[i] = new Equation(target, [.. products]);
        }

        return equations;
    }

    // No keyword of any of the languages is a letter and digits, or starts with v and a digit. Macaulay2 keeps o1, o2,
    // ... for itself.
    private static string SafeName(string name, int index)
    {
        bool startsSafely = name[0] is (>= 'a' and <= 'z' and not 'o') or (>= 'A' and <= 'Z');
        if (startsSafely && name.Skip(1).All(char.IsDigit))
        {
            return name;
        }

        string asciiPart = string.Concat(name.Where(c => c <= '\x7F' && c != '_'));
        return $"v{index.ToString(CultureInfo.InvariantCulture)}v{asciiPart}";
    }

    /// <summary>
    /// The multiple of the relation that makes the identity exact. For a false claim it is 0, and the other system
    /// refuses.
    /// </summary>
    private static PolynomialValue Slack(
        RingArithmetic exact, PolynomialValue difference, PolynomialValue relation, Claim claim) =>
        claim.Ring.Arithmetic.Normalize(difference.Numerator, difference.Denominator).IsZero
            ? exact.Divide(difference, relation, Budget.Unlimited)!.Value
            : TermList.Zero;
}

/// <summary>target = Σ cofactor·generator.</summary>
internal sealed record Equation(
    PolynomialValue Target, (PolynomialValue Cofactor, PolynomialValue Generator)[] Products)
{
    public IEnumerable<PolynomialValue> Values =>
        Products.SelectMany(pair => (PolynomialValue[])[pair.Cofactor, pair.Generator]).Append(Target);

    public int Degree => Products
        .Select(pair => Math.Max(0, pair.Cofactor.Numerator.Degree) + Math.Max(0, pair.Generator.Numerator.Degree))
        .Append(Math.Max(0, Target.Numerator.Degree))
        .Max();
}
