using Kronecker.Engine;

namespace Kronecker.Planning;

/// <summary>
/// The basis that a <see cref="MonomialWalk{T}"/> finds, over each kind of field. Its terms are in the new order.
/// </summary>
internal sealed class OrderChange(QuotientSpace space, int[] variables, MonomialOrder order, Budget budget)
{
    private int _primesUsed;

    public VectorList Modulo(IKernel kernel) => kernel.Modulus <= int.MaxValue
        ? Modulo(kernel, new WordScalars((int)kernel.Modulus), value => value)
        : Modulo(kernel, new BigScalars(kernel.Modulus), value => value);

    /// <summary>
    /// Lifts the basis from many primes, and checks that it lies in the ideal. That proves it: the monomials that it
    /// leaves are independent modulo a prime, and so over Q.
    /// </summary>
    public VectorList OverQ()
    {
        while (true)
        {
            MonomialWalk<int> model = NextWalk(out int prime);
            if (model.Run(variables, order) && Lift(model, prime) is { } basis)
            {
                return basis;
            }
        }
    }

    private MonomialWalk<int> NextWalk(out int prime)
    {
        prime = Primes.Word(_primesUsed++);
        PrimeKernel kernel = new(prime);
        MatrixImage image = new(prime, budget);
        Row[]? Reduce(Matrix matrix) =>
            image.Of(matrix) is { } residues ? kernel.Reduce(residues, keep: 0, budget) : null;
        return new MonomialWalk<int>(space, new WordScalars(prime), Reduce, budget);
    }

    /// <summary>
    /// Null if most primes take another path than the model, which only finitely many do if it is right.
    /// </summary>
    private VectorList? Lift(MonomialWalk<int> model, int modelPrime)
    {
        RowLift lift = new(budget);
        lift.Add(modelPrime, model.Basis.ConvertAll(element => ToRow(element.Tail, modelPrime)));
        int dissent = 0;
        while (dissent <= lift.ImageCount)
        {
            if (lift.Guess() is { } rows)
            {
                if (AreRelations(rows, model))
                {
                    return [.. rows.Select((row, i) => ToVector(row, model.Basis[i].Lead, model.Staircase))];
                }

                lift.Reject();
            }

            MonomialWalk<int> walk = NextWalk(out int prime);
            if (walk.Follow(model))
            {
                lift.Add(prime, walk.Basis.ConvertAll(element => ToRow(element.Tail, prime)));
            }
            else
            {
                dissent++;
            }
        }

        return null;
    }

    private bool AreRelations(List<Row> rows, MonomialWalk<int> model)
    {
        ExactWalk exact = new(space, model.Staircase, budget);
        for (int i = 0; i < rows.Count; i++)
        {
            Row row = rows[i];
            IEnumerable<(int Step, BigInteger Coefficient)> tail = Enumerable.Range(1, row.Columns.Length - 1)
                .Select(entry => (space.Dimension - row.Columns[entry], row.Coefficients[entry]));
            if (!exact.IsRelation(model.Basis[i].Lead, row.Coefficients[0], tail))
            {
                return false;
            }
        }

        return true;
    }

    private VectorList Modulo<T>(IKernel kernel, Scalars<T> scalars, Func<T, BigInteger> toInteger)
    {
        MonomialWalk<T> walk = new(space, scalars, matrix => kernel.Reduce(matrix, keep: 0, budget), budget);
        walk.Run(variables, order);
        List<VectorValue> basis = [];
        foreach ((Visit lead, T[] tail) in walk.Basis)
        {
            budget.Spend(8L * tail.Length);
            TermList.Builder terms = new();
            terms.Add(1, lead.Monomial);
            for (int i = tail.Length - 1; i >= 0; i--)
            {
                terms.Add(toInteger(tail[i]), walk.Staircase[i].Monomial);
            }

            basis.Add([terms.Build()]);
        }

        return [.. basis];
    }

    /// <summary>Column 0 is the lead, and the staircase runs backwards from the last column.</summary>
    private Row ToRow(int[] tail, int prime)
    {
        List<int> columns = [0];
        List<int> values = [1];
        for (int i = tail.Length - 1; i >= 0; i--)
        {
            if (tail[i] != 0)
            {
                columns.Add(space.Dimension - i);
                values.Add(tail[i]);
            }
        }

        return new Row([.. columns], ResidueRow.Of([.. values], prime));
    }

    private VectorValue ToVector(Row row, Visit lead, List<Visit> staircase)
    {
        TermList.Builder terms = new(row.Columns.Length);
        for (int i = 0; i < row.Columns.Length; i++)
        {
            Visit visit = i == 0 ? lead : staircase[space.Dimension - row.Columns[i]];
            terms.Add(row.Coefficients[i], visit.Monomial);
        }

        return [terms.Build()];
    }
}
