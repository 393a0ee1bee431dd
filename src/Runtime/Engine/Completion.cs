namespace Kronecker.Engine;

/// <summary>How a computation treats degrees.</summary>
internal enum Grading
{
    /// <summary>No homogenising. Usually the quickest way to a basis in grevlex, but it keeps no trace.</summary>
    None,

    /// <summary>Each generator is homogenised to its own degree.</summary>
    Own,

    /// <summary>All generators are homogenised to one degree, so the degree of a combination measures its cofactors.</summary>
    Common,
}

/// <summary>
/// F4: completes generators to a strong Gröbner basis, one degree at a time and only as far as it is asked to.
/// An exception leaves it whole, and the next call carries on. Not thread-safe.
/// </summary>
internal sealed class Completion
{
    private const long Never = long.MaxValue;

    private readonly bool _homogeneous;
    private readonly PairQueue _pairs;
    private readonly List<Element> _waiting = [];
    private readonly List<long> _generatorDegrees;
    private readonly Queue<Element> _unpaired = new();
    private int _elementCount;

    public Completion(TermOrder order, IKernel kernel, TermList[][] generators, Grading grading, Budget budget)
    {
        Table = new MonomialTable(order, Occurrence.Variables(generators));
        (Kernel, Divisors, Builder) = (kernel, new DivisorIndex(Table), new MatrixBuilder(Table));
        (_homogeneous, GeneratorCount) = (grading != Grading.None, generators.Length);
        _pairs = new PairQueue(Table, _homogeneous);
        for (; _elementCount < generators.Length; _elementCount++)
        {
            if (Table.Import(kernel, generators[_elementCount], budget) is { } generator)
            {
                generator.Index = _elementCount;
                TopGeneratorDegree = Math.Max(TopGeneratorDegree, generator.TopDegree);
                _waiting.Add(generator);
            }
        }

        foreach (Element generator in _waiting)
        {
            generator.Ecart = !_homogeneous
                ? 0
                : (grading == Grading.Own ? generator.TopDegree : TopGeneratorDegree) - Table.Degree(generator.Lead);
        }

        _generatorDegrees = _waiting.ConvertAll(DegreeOf);
        NextDegree = FindNextDegree();
    }

    public MonomialTable Table { get; }

    public IKernel Kernel { get; }

    public DivisorIndex Divisors { get; }

    public MatrixBuilder Builder { get; }

    public int GeneratorCount { get; }

    public int TopGeneratorDegree { get; }

    /// <summary>The degrees done so far.</summary>
    public List<Step> Steps { get; } = [];

    /// <summary>The basis is complete below this degree.</summary>
    public long NextDegree { get; private set; }

    public bool IsComplete => NextDegree == Never;

    /// <summary>A finished computation, from vectors that are known to be a basis. It has no trace.</summary>
    public static Completion Of(TermOrder order, IKernel kernel, TermList[][] basis, Budget budget)
    {
        Completion known = new(order, kernel, basis, Grading.None, budget) { NextDegree = Never };
        known._waiting.ForEach(known.Divisors.Add);
        known._waiting.Clear();
        return known;
    }

    /// <summary>The first degree above this one that has work, once the basis has reached it; null if none has.</summary>
    public long? DegreeAfter(long degree)
    {
        long next = NextDegree;
        for (int i = Steps.Count - 1; i >= 0 && Steps[i].Degree > degree; i--)
        {
            next = Steps[i].Degree;
        }

        return next == Never ? null : next;
    }

    public void Complete(Budget budget) => CompleteThrough(Never - 1, budget);

    public void CompleteThrough(long degree, Budget budget)
    {
        while (NextDegree <= degree)
        {
            if (_unpaired.Count == 0)
            {
                budget.Report(NextDegree, Divisors.Count, _pairs.Count);
                Reduce(NextDegree, budget);
            }

            for (; _unpaired.Count > 0; _unpaired.Dequeue())
            {
                budget.Spend(8L * Divisors.Count + _pairs.Count);
                Add(_unpaired.Peek());
            }

            NextDegree = FindNextDegree();
        }
    }

    /// <summary>A vector to be reduced; null if it is zero.</summary>
    public Element? Import(TermList[] vector, Budget budget)
    {
        Table.Admit(Occurrence.Variables(vector));
        return Table.Import(Kernel, vector, budget);
    }

    private long DegreeOf(Element element) => (long)Table.Degree(element.Lead) + element.Ecart;

    private long FindNextDegree()
    {
        long next = _pairs.LowestDegree;
        foreach (Element generator in _waiting)
        {
            next = Math.Min(next, DegreeOf(generator));
        }

        return next;
    }

    private void Reduce(long degree, Budget budget)
    {
        LimitExceededException.CheckDegree(degree);
        long pivotDegree = _homogeneous ? degree : PivotRule.Affine;
        RowSelection selection = new(Table, Divisors, pivotDegree);
        foreach (Pair pair in _pairs.At(degree))
        {
            selection.Add(pair, budget);
        }

        foreach (Element generator in _waiting)
        {
            if (DegreeOf(generator) == degree)
            {
                selection.AddGenerator(generator);
            }
        }

        (Multiple[] rows, Dictionary<int, Multiple> halves) = selection.Finish(budget);
        PivotRule rule = new(Divisors, pivotDegree) { Before = _elementCount, Preferred = halves };
        Matrix matrix = Builder.Build(rows, rule, tagged: false, budget);
        if (Kernel is RationalKernel && _homogeneous && rows.Length > 8)
        {
            matrix = matrix with
            {
                MaxRank = HilbertBound.Room(
                Table, Divisors, _generatorDegrees, degree, effort: 16 * matrix.Width, budget)
            };
        }

        Echelon echelon = Kernel.Echelonize(matrix, budget);

        // Nothing above has changed the state, and nothing below can be interrupted.
        var found = new Element[echelon.Pivots.Count];
        for (int i = 0; i < found.Length; i++)
        {
            found[i] = matrix.ToElement(Table, echelon.Pivots[i])!;
            (found[i].Index, found[i].Ecart) = (_elementCount++, _homogeneous ? (int)degree - Table.Degree(found[i].Lead) : 0);
            _unpaired.Enqueue(found[i]);
        }

        _pairs.RemoveAt(degree);
        _waiting.RemoveAll(generator => DegreeOf(generator) == degree);
        if (_homogeneous)
        {
            Steps.Add(new Step(degree, [.. echelon.UsefulRows.ConvertAll(row => rows[row])], rule, found));
        }
    }

    private void Add(Element added)
    {
        _pairs.Update(added, Divisors.Elements);

        // An element whose leading term has become divisible retires; its pairs stay. With h, that never happens.
        for (int i = _homogeneous ? -1 : Divisors.Count - 1; i >= 0; i--)
        {
            Element old = Divisors.Elements[i];
            if (Table.Divides(added.Lead, old.Lead) && added.LeadCoefficient.Divides(old.LeadCoefficient))
            {
                Divisors.Remove(old);
            }
        }

        Divisors.Add(added);
    }
}
