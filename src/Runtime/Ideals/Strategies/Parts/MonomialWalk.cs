using Kronecker.Engine;

namespace Kronecker.Planning;

/// <summary>
/// The heart of FGLM, modulo one prime: visits monomials in the new order, smallest first, and takes each to its vector
/// in the quotient space. One that depends on the earlier ones leads an element of the new basis.
/// </summary>
/// <param name="space">The quotient space.</param>
/// <param name="scalars">The residues.</param>
/// <param name="reduce">
/// Reduces the rows of a matrix of the space modulo the prime; null if the prime is unlucky.
/// </param>
/// <param name="budget">The limits.</param>
internal sealed class MonomialWalk<T>(
    QuotientSpace space, Scalars<T> scalars, Func<Matrix, Row[]?> reduce, Budget budget)
{
    private readonly T _zero = scalars.From(0);
    private readonly T _one = scalars.From(1);
    private readonly T _minusOne = scalars.From(-1);
    private readonly Dictionary<QuotientSpace.Products, T[][]> _tables = [];

    private readonly List<(Visit Visit, bool IsIndependent)> _path = [];

    // For each independent monomial: its vector, and that vector after elimination.
    private readonly List<T[]> _vectors = [];
    private readonly List<Eliminated> _echelon = [];

    /// <summary>The independent monomials, ascending.</summary>
    public List<Visit> Staircase { get; } = [];

    /// <summary>The new basis: each leading monomial, and the coefficients of the staircase that follow it.</summary>
    public List<(Visit Lead, T[] Tail)> Basis { get; } = [];

    /// <summary>Walks the monomials in these variables. Returns false if the prime is unlucky.</summary>
    public bool Run(int[] variables, MonomialOrder order)
    {
        SortedSet<Visit> pending = new(Comparer<Visit>.Create((a, b) => order.Compare(a.Monomial, b.Monomial)));
        Power[] buffer = [];
        for (Visit? visit = Visit.Start; visit is not null; visit = TakeNext(pending))
        {
            if (VectorOf(visit) is not { } vector)
            {
                return false;
            }

            if (!Insert(visit, vector))
            {
                continue;
            }

            budget.Spend(64L * variables.Length);
            foreach (int variable in variables)
            {
                Power[] multiple = Monomials.Multiply(visit.Monomial, [new Power(variable, 1)], ref buffer).ToArray();

                // The latest parent is the largest, so its variable is the last, whose table is the simplest.
                Visit child = new(multiple, Staircase.Count - 1, variable);
                pending.Remove(child);
                pending.Add(child);
            }
        }

        return true;
    }

    /// <summary>
    /// Visits the monomials that another prime's walk did. Returns false if they fare otherwise here.
    /// </summary>
    public bool Follow(MonomialWalk<T> model)
    {
        foreach ((Visit visit, bool isIndependent) in model._path)
        {
            if (VectorOf(visit) is not { } vector || Insert(visit, vector) != isIndependent)
            {
                return false;
            }
        }

        return true;
    }

    private Visit? TakeNext(SortedSet<Visit> pending)
    {
        while (pending.Min is { } least)
        {
            pending.Remove(least);
            budget.Spend(16 + Basis.Count);
            if (!Basis.Exists(element => Monomials.Divides(element.Lead.Monomial, least.Monomial)))
            {
                return least;
            }
        }

        return null;
    }

    private T[]? VectorOf(Visit visit)
    {
        T[] product = Zeros(space.Dimension);
        if (visit.Monomial.Length == 0)
        {
            product[0] = _one;
            return product;
        }

        QuotientSpace.Products products = space.ProductsFor(visit, budget);
        if (TableOf(products) is not { } table)
        {
            return null;
        }

        T[] vector = _vectors[visit.Parent];
        for (int i = 0; i < products.Standard.Length; i++)
        {
            if (products.Standard[i] is { } coordinate)
            {
                product[coordinate] = vector[i];
            }
        }

        int row = 0;
        for (int i = 0; i < products.Standard.Length; i++)
        {
            if (products.Standard[i] is null)
            {
                AddMultiple(product, vector[i], table[row++]);
            }
        }

        Settle(product);
        return product;
    }

    private T[][]? TableOf(QuotientSpace.Products products)
    {
        if (_tables.TryGetValue(products, out T[][]? table))
        {
            return table;
        }

        if (reduce(products.Others) is not { } rows)
        {
            return null;
        }

        table = Array.ConvertAll(rows, row =>
        {
            budget.Spend(space.Dimension + 8L * row.Columns.Length);
            T[] dense = Zeros(space.Dimension);
            for (int i = 0; i < row.Columns.Length; i++)
            {
                int monomial = products.Others.Monomials[row.Columns[i]];
                dense[space.CoordinateOf(monomial)] = scalars.From(row.Coefficients[i]);
            }

            return dense;
        });
        _tables.Add(products, table);
        return table;
    }

    /// <summary>Adds the monomial to the staircase, and returns true, or to the basis.</summary>
    private bool Insert(Visit visit, T[] vector)
    {
        // The rest is the vector plus these multiples of the earlier rests.
        T[] rest = [.. vector];
        T[] multiples = Zeros(_echelon.Count);
        budget.Spend(space.Dimension * 4L * scalars.Cost);
        for (int i = 0; i < multiples.Length; i++)
        {
            (int pivot, T minusInverse, T[] row, _) = _echelon[i];
            multiples[i] = scalars.Multiply(rest[pivot], minusInverse);
            AddMultiple(rest.AsSpan(pivot), multiples[i], row.AsSpan(pivot));
        }

        Settle(rest);
        int first = Array.FindIndex(rest, value => !scalars.IsZero(value));
        _path.Add((visit, first >= 0));
        if (first >= 0)
        {
            T negatedInverse = scalars.Multiply(scalars.Inverse(rest[first]), _minusOne);
            _echelon.Add(new Eliminated(first, negatedInverse, rest, multiples));
            _vectors.Add(vector);
            Staircase.Add(visit);
            return true;
        }

        // Writing each rest as its own vector plus multiples of earlier rests leaves a relation among the vectors.
        for (int i = multiples.Length - 1; i >= 0; i--)
        {
            multiples[i] = scalars.Settle(multiples[i]);
            AddMultiple(multiples, multiples[i], _echelon[i].Multiples);
        }

        Basis.Add((visit, multiples));
        return false;
    }

    private void AddMultiple(Span<T> sum, T factor, ReadOnlySpan<T> row)
    {
        if (!scalars.IsZero(factor))
        {
            budget.Spend(4 + (long)row.Length * scalars.Cost / 4);
            scalars.AddMultiple(sum, factor, row);
        }
    }

    private void Settle(T[] values)
    {
        for (int i = 0; i < values.Length; i++)
        {
            values[i] = scalars.Settle(values[i]);
        }
    }

    private T[] Zeros(int length)
    {
        var zeros = new T[length];
        zeros.AsSpan().Fill(_zero);
        return zeros;
    }

    private sealed record Eliminated(int Pivot, T MinusInverse, T[] Rest, T[] Multiples);
}
