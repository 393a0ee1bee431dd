using Kronecker.Certificates;
using Kronecker.Circuits;

namespace Kronecker.Exports;

/// <summary>
/// Writes one of the three files of the practical algebraic calculus with linear combinations (Kaufmann, Fleury, Biere
/// and Kauers, 2022). It takes v² = v for granted, so the premises that say no more than that are left out.
/// </summary>
internal sealed class LpacWriter(Identity identity, ProofFormat file) : ProofWriter(identity)
{
    // Premise i has the index i + 2, after the modulus.
    private const int ModulusIndex = 1;
    private const int FirstPremiseIndex = 2;

    private readonly Claim _claim = identity.Proof.Claim;

    private PlainProof Proof => Identity.Proof;

    protected override void WriteProof()
    {
        CheckBoolean();
        List<TermList> premises = Proof.Premises.ConvertAll(premise => WithoutSquares(premise[0]));
        switch (file)
        {
            case ProofFormat.LpacInput:
                WriteInput(premises);
                break;
            case ProofFormat.LpacProof:
                Proof.Steps.ForEach(step => WriteStep(step, premises));
                break;
            default:
                Line($"{Print(premises[^1])};");
                break;
        }
    }

    private static string Index(int index) => FormattableString.Invariant($"{index}");

    /// <summary>For any other problem the calculus would prove less than the claim.</summary>
    private void CheckBoolean()
    {
        CoefficientRing ring = Identity.Coefficients;
        bool suitsRing = ring.Kind == CoefficientKind.Integers || (!ring.Characteristic.IsZero && ring.Order is null);
        if (_claim.Target.Count != 1 || !suitsRing)
        {
            throw new InvalidOperationException("LPAC can only state membership in an ideal over Z, Z/n or GF(p).");
        }

        Netlist? circuit = Netlist.Of(_claim.Generators, ring, _claim.Ring.Order, Budget.Unlimited);
        foreach (int variable in Identity.Variables.Where(variable => variable < _claim.Ring.Variables.Count))
        {
            if (circuit is null || !circuit.IsBit(variable))
            {
                throw new InvalidOperationException(
                    $"LPAC takes every variable as a bit, and '{Identity.Originals[variable]}' is not seen to be one.");
            }
        }
    }

    private void WriteInput(List<TermList> premises)
    {
        if (Proof.Relations is [var modulus])
        {
            Line($"{Index(ModulusIndex)} {Print(modulus)};");
        }

        for (int i = 0; i < _claim.Generators.Count; i++)
        {
            if (!premises[i].IsZero)
            {
                Line($"{Index(FirstPremiseIndex + i)} {Print(premises[i])};");
            }
        }

        // The checker refuses a variable that no input names.
        IEnumerable<string> names = Identity.FreeUnknowns().Select(name => $"{name}-{name}");
        Line($"{Index(FirstPremiseIndex + premises.Count)} {string.Join("+", names.DefaultIfEmpty("0"))};");
    }

    private void WriteStep(PlainStep plain, List<TermList> premises)
    {
        string index = Index(FirstPremiseIndex + plain.Number);
        if (plain.Step is Definition definition)
        {
            Line($"{index} = {Identity.Names[definition.Variable]}, {Print(WithoutSquares(definition.Meaning))};");
            return;
        }

        List<(int Index, TermList Cofactor)> products =
            [.. plain.Slack[0].Select(multiple => (ModulusIndex, WithoutSquares(multiple)))];
        foreach ((int premise, PolynomialValue cofactor) in ((Lemma)plain.Step).Summands)
        {
            // The calculus takes a definition as the meaning minus the variable, which is the other way round.
            int step = premise - _claim.Generators.Count;
            int sign = step >= 0 && Proof.Steps[step].Step is Definition ? -1 : 1;
            if (!premises[premise].IsZero)
            {
                products.Add((FirstPremiseIndex + premise, WithoutSquares(cofactor).Scale(sign)));
            }
        }

        bool isLast = plain.Number == premises.Count - 1;
        if (isLast || !premises[plain.Number].IsZero)
        {
            IEnumerable<string> terms = products
                .Where(product => !product.Cofactor.IsZero)
                .Select(product => $"{Index(product.Index)} *({Print(product.Cofactor)})")
                .DefaultIfEmpty(Index(FirstPremiseIndex + premises.Count));
            Line($"{index} % {string.Join(" + ", terms)}, {Print(premises[plain.Number])};");
        }
    }

    private TermList WithoutSquares(PolynomialValue value)
    {
        TermSum sum = new();
        for (int term = 0; term < value.Numerator.Count; term++)
        {
            Power[] powers = value.Numerator.Monomial(term).ToArray();
            sum.Add(value.Numerator.Coefficient(term), Array.ConvertAll(powers, power => power with { Exponent = 1 }));
        }

        return sum.Build(_claim.Ring.Order);
    }

    private string Print(TermList terms) => Identity.Print(terms).Replace(" ", "");
}
