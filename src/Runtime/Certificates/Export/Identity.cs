using System.Globalization;

namespace Kronecker.Certificates;

/// <summary>
/// A membership proof as plain identities over Z or Q, one for each component. What the coefficient ring identifies with
/// zero, its modulus or its root's polynomial, becomes one more generator, so no other system has to know the ring.
/// </summary>
internal sealed class Identity
{
    public Identity(Claim claim)
    {
        RingArithmetic exact = new(CoefficientRing.Q, claim.Ring.Order);
        PolynomialValue relation = claim.Ring.Coefficients.Order is { } order
            ? Roots.Number(order.Minimal)
            : TermList.Constant(claim.Ring.Coefficients.Characteristic);
        VectorValue sums = exact.Combine(claim.Cofactors, claim.Generators, claim.Target.Count, Budget.Unlimited);
        Equations = new Equation[claim.Target.Count];
        for (int i = 0; i < Equations.Length; i++)
        {
            PolynomialValue target = claim.Target[i];
            List<(PolynomialValue, PolynomialValue)> products =
                [.. claim.Cofactors.Zip(claim.Generators, (cofactor, generator) => (cofactor, generator[i]))];
            if (!relation.IsZero)
            {
                PolynomialValue slack = Slack(exact, exact.Subtract(target, sums[i]), relation, claim);
                products.Add((slack, relation));
            }

            Equations[i] = new Equation(target, [.. products]);
        }

        PolynomialValue[] values = [.. Equations.SelectMany(equation => equation.Products
            .SelectMany(pair => (PolynomialValue[])[pair.Cofactor, pair.Generator])
            .Append(equation.Target))];
        HasFractions = Array.Exists(values, value => !value.Denominator.IsOne);
        Degree = values.Select(value => value.Numerator.Degree).DefaultIfEmpty().Max();
        Originals = claim.Ring.Symbols;
        Names = new Symbols(
            [.. Originals.Variables.Select(SafeName)], Originals.Root is { } root ? SafeName(root, Originals.Variables.Count) : null);
    }

    public Equation[] Equations { get; }

    public bool HasFractions { get; }

    public int Degree { get; }

    public Symbols Originals { get; }

    /// <summary>The safe names of the variables and of the root.</summary>
    public string[] Unknowns => [.. Names.Variables, .. Names.Root is null ? [] : (string[])[Names.Root]];

    public Symbols Names { get; }

    public string Print(PolynomialValue value) => Printer.Print(value, Names);

    /// <summary>A comment line for each variable that was renamed.</summary>
    public string Legend(string comment) =>
        string.Concat(
            Originals.Variables.Append(Originals.Root)
                .Zip(Unknowns, (name, safe) => name == safe ? "" : $"{comment} {safe} stands for {name}\n"));

    // No keyword of any of the languages is a letter and digits, or starts with v and a digit. Macaulay2 keeps o1, o2, ... for itself.
    private static string SafeName(string name, int index) =>
        name[0] is (>= 'a' and <= 'z' and not 'o') or (>= 'A' and <= 'Z') && name.Skip(1).All(char.IsDigit)
            ? name
            : $"v{index.ToString(CultureInfo.InvariantCulture)}v{string.Concat(name.Where(c => c < 128 && c != '_'))}";

    /// <summary>
    /// The multiple of the relation that makes the identity exact. For a false claim it is 0, and the other system refuses.
    /// </summary>
    private static PolynomialValue Slack(
        RingArithmetic exact, PolynomialValue difference, PolynomialValue relation, Claim claim) =>
        claim.Ring.Arithmetic.Normalize(difference.Numerator, difference.Denominator).IsZero
            ? exact.Divide(difference, relation, Budget.Unlimited)!.Value
            : TermList.Zero;
}

/// <summary>target = Σ cofactor·generator.</summary>
internal sealed record Equation(
    PolynomialValue Target, (PolynomialValue Cofactor, PolynomialValue Generator)[] Products);
