namespace Kronecker.Polynomials;

/// <summary>The arithmetic of the root that generates a finite field over its prime field. Thread-safe.</summary>
internal abstract class FiniteRoot
{
    public static FiniteRoot Of(BigInteger prime, BigInteger[] minimal) => prime <= int.MaxValue
        ? new FiniteRoot<int>(new WordScalars((int)prime), minimal, value => value)
        : new FiniteRoot<BigInteger>(new BigScalars(prime), minimal, value => value);

    /// <summary>The product of two numbers, which are reduced polynomials in the root alone.</summary>
    public abstract TermList Multiply(TermList a, TermList b, Budget budget);

    /// <summary>The inverse of a number that is not zero.</summary>
    public abstract TermList Inverse(TermList number, Budget budget);

    /// <summary>The polynomial with every power of the root below the degree of the field.</summary>
    public abstract TermList Reduce(TermList terms, MonomialOrder order);
}

internal sealed class FiniteRoot<T>(Scalars<T> scalars, BigInteger[] minimal, Func<T, BigInteger> toInteger)
    : FiniteRoot
{
    private readonly DenseModulus<T> _residues = new(scalars, Array.ConvertAll(minimal, scalars.From));
    private readonly BigInteger _prime = scalars.Field.Characteristic;
    private readonly BigInteger _half = scalars.Field.Characteristic / 2;

    public override TermList Multiply(TermList a, TermList b, Budget budget) =>
        ToNumber(_residues.Multiply(ToDense(a), ToDense(b), budget));

    public override TermList Inverse(TermList number, Budget budget) =>
        ToNumber(new Dense<T>(scalars, budget).InverseMod(ToDense(number), _residues.Polynomial));

    public override TermList Reduce(TermList terms, MonomialOrder order)
    {
        TermSum sum = new();
        foreach ((Power[] monomial, TermList number) in Roots.Numbers(terms))
        {
            if (number.Degree < 2 * _residues.Degree)
            {
                sum.AddMultiple(1, monomial, ToNumber(_residues.Reduce(ToDense(number))));
                continue;
            }

            T[] root = _residues.Reduce([scalars.Zero, scalars.One]);
            for (int i = 0; i < number.Count; i++)
            {
                T[] power = _residues.Pow(root, number.Monomial(i).Degree());
                sum.AddMultiple(number.Coefficient(i), monomial, ToNumber(power));
            }
        }

        return sum.Build(order);
    }

    private T[] ToDense(TermList number)
    {
        var dense = new T[number.Degree + 1];
        for (int i = 0; i < number.Count; i++)
        {
            dense[number.Monomial(i).Degree()] = scalars.From(number.Coefficient(i));
        }

        return dense;
    }

    private TermList ToNumber(T[] dense)
    {
        TermList.Builder terms = new(dense.Length, dense.Length);
        for (int i = dense.Length - 1; i >= 0; i--)
        {
            BigInteger residue = toInteger(dense[i]);
            terms.Add(residue > _half ? residue - _prime : residue, i == 0 ? [] : [new Power(Roots.Variable, i)]);
        }

        return terms.Build();
    }
}
