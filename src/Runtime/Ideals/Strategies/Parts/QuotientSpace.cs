using Kronecker.Engine;

namespace Kronecker.Planning;

/// <summary>
/// The quotient by an ideal with finitely many solutions, as a vector space. Its coordinates are the monomials that no
/// leading monomial of a basis divides, and the first of them is 1.
/// </summary>
internal sealed class QuotientSpace
{
    private readonly Completion _basis;
    private readonly List<int> _monomials = [];
    private readonly Dictionary<int, int> _coordinates = [];
    private readonly Dictionary<(int Variable, int Count), Products> _products = [];

    private QuotientSpace(Completion basis) => _basis = basis;

    public int Dimension => _monomials.Count;

    /// <summary>The space; null if it is zero, or its dimension is infinite or above the limit.</summary>
    public static QuotientSpace? Of(Completion basis, int[] variables, int maxDimension, Budget budget)
    {
        HashSet<int> bounded = [];
        foreach (Element element in basis.Divisors.Elements)
        {
            if (basis.Table.Powers(element.Lead) is [var only])
            {
                bounded.Add(only.Variable);
            }
        }

        if (!bounded.IsSupersetOf(variables))
        {
            return null;
        }

        QuotientSpace space = new(basis);
        space.AddIfStandard(MonomialTable.One);
        for (int i = 0; i < space.Dimension && space.Dimension <= maxDimension; i++)
        {
            budget.Spend(variables.Length * (8L + basis.Divisors.Count / 16));
            foreach (int variable in variables)
            {
                space.AddIfStandard(space.Times(variable, i));
            }
        }

        return space.Dimension > 0 && space.Dimension <= maxDimension ? space : null;
    }

    /// <summary>The coordinate of a standard monomial.</summary>
    public int CoordinateOf(int monomial) => _coordinates[monomial];

    /// <summary>The products of the visit's variable with the coordinates that its parent can have.</summary>
    public Products ProductsFor(Visit visit, Budget budget)
    {
        // The monomial 1 needs just one product, and most variables are never multiplied by anything else.
        int variable = visit.Variable;
        int count = visit.Parent == 0 ? 1 : Dimension;
        if (_products.TryGetValue((variable, count), out Products? known))
        {
            return known;
        }

        Coefficients one = _basis.Kernel.Import([BigInteger.One]);
        int?[] standard = new int?[count];
        List<Multiple> rows = [];
        for (int i = 0; i < count; i++)
        {
            int product = Times(variable, i);
            if (_coordinates.TryGetValue(product, out int coordinate))
            {
                standard[i] = coordinate;
            }
            else
            {
                rows.Add(Multiple.Of(new Element(_basis.Table, [product], one)));
            }
        }

        Matrix others = _basis.Builder.Build([.. rows], _basis.Rule(DegreeCap.None), tagged: false, budget);
        Products products = new(standard, others);
        _products.Add((variable, count), products);
        return products;
    }

    private int Times(int variable, int coordinate)
    {
        Power[] buffer = [];
        Monomial monomial = _basis.Table.Powers(_monomials[coordinate]);
        Monomial product = Monomials.Multiply(monomial, [new Power(variable, 1)], ref buffer);
        return _basis.Table.Intern(product, component: 0);
    }

    private void AddIfStandard(int monomial)
    {
        if (!_coordinates.ContainsKey(monomial) && _basis.Divisors.Best(monomial, DegreeCap.None) is null)
        {
            _coordinates.Add(monomial, _monomials.Count);
            _monomials.Add(monomial);
        }
    }

    /// <summary>A variable times some coordinates.</summary>
    /// <param name="Standard">For each product that is a coordinate itself, which one.</param>
    /// <param name="Others">The other products, in order, as the rows of a matrix that reduces them.</param>
    internal sealed record Products(int?[] Standard, Matrix Others);
}
