namespace Kronecker.Engine;

/// <summary>
/// F4 (Faugère, 1999): completes generators to a strong Gröbner basis, a matrix at a time and only as far as it is
/// asked to. An exception leaves it whole, and the next call carries on. Not thread-safe.
/// </summary>
internal sealed class Completion
{
    private const long Never = long.MaxValue;

    /// <summary>With fewer pairs than this, reducing them is cheaper than predicting the result.</summary>
    private const int PairsWorthPredicting = 4;

    private readonly Grading _grading;
    private readonly PairQueue _pairs;
    private readonly List<Element> _waiting = [];
    private readonly List<Element> _found = [];
    private readonly Queue<Element> _unpaired = new();
    private HilbertDrive? _drive;
    private Step? _unfinished;
    private long _nextDegree;

    public Completion(TermOrder order, IKernel kernel, VectorList generators, Grading grading, Budget budget)
    {
        _grading = grading;
        Kernel = kernel;
        GeneratorCount = generators.Count;
        Table = new MonomialTable(order, generators.Variables());
        Divisors = new DivisorIndex(Table);
        Builder = new MatrixBuilder(Table);
        _pairs = new PairQueue(Table, IsHomogeneous);
        for (int i = 0; i < generators.Count; i++)
        {
            if (Table.Import(kernel, generators[i], budget) is { } generator)
            {
                generator.Index = i;
                TopGeneratorDegree = Math.Max(TopGeneratorDegree, generator.TopDegree);
                _waiting.Add(generator);
            }
        }

        foreach (Element generator in _waiting)
        {
            SetDegree(generator, grading == Grading.Common ? TopGeneratorDegree : generator.TopDegree);
        }

        Generators = [.. _waiting];
        _nextDegree = FindNextDegree();
        if (kernel.IsField && (IsHomogeneous || order.IsGraded))
        {
            _drive = HilbertDrive.OfCompleteIntersection(Table, _waiting.ConvertAll(DegreeOf));
        }
    }

    public MonomialTable Table { get; }

    public IKernel Kernel { get; }

    public DivisorIndex Divisors { get; }

    public MatrixBuilder Builder { get; }

    /// <summary>The generators that are not zero.</summary>
    public Element[] Generators { get; }

    public int GeneratorCount { get; }

    public int TopGeneratorDegree { get; }

    public bool IsHomogeneous => _grading is Grading.Homogeneous or Grading.Common;

    /// <summary>
    /// Whether, after the first fall, a row may be dropped because it vanishes modulo a prime. Every element is still
    /// proved to lie in the span. That none is missing is cheaper to prove of the reduced basis, with
    /// <see cref="From"/>.
    /// </summary>
    public bool DefersProof { get; init; }

    /// <summary>Whether no row was dropped without proof.</summary>
    public bool IsProved { get; private set; } = true;

    /// <summary>
    /// Whether an element has had a lower degree than its matrix. Until then all gradings do the same.
    /// </summary>
    public bool HasFallen { get; private set; }

    /// <summary>The steps done so far.</summary>
    public List<Step> Steps { get; } = [];

    public bool IsComplete => _nextDegree == Never;

    /// <summary>
    /// Whether the coefficients are integers, and pairs are taken by ascending monomial; see <see cref="Dampers"/>.
    /// </summary>
    private bool Damps => Kernel is { IsField: false, Modulus.IsZero: true }
        && (IsHomogeneous || (_grading == Grading.Affine && Table.Order.IsGraded));

    private int NextIndex => GeneratorCount + _found.Count;

    /// <summary>A finished computation, from vectors that are known to be a basis. It has no trace.</summary>
    public static Completion Of(TermOrder order, IKernel kernel, VectorList basis, Budget budget)
    {
        Completion known = new(order, kernel, basis, Grading.Affine, budget);
        known._waiting.ForEach(known.Divisors.Add);
        known.DropAllWork();
        known._nextDegree = Never;
        return known;
    }

    /// <summary>
    /// A computation that starts from a reduced set of vectors, and has no trace. If they are a basis, and their span
    /// holds the generators, all its rows vanish.
    /// </summary>
    public static Completion From(
        TermOrder order, IKernel kernel, VectorList basis, VectorList generators, Budget budget)
    {
        Completion run = new(order, kernel, [.. basis, .. generators], Grading.Affine, budget) { _drive = null };
        run._waiting.GetRange(0, basis.Count).ForEach(run._unpaired.Enqueue);
        run._waiting.RemoveRange(0, basis.Count);
        run.PairNewElements(budget);
        return run;
    }

    /// <summary>Over a field, tells a homogeneous computation the Hilbert series that its result will have.</summary>
    public void Expect(HilbertDrive drive) => _drive = drive;

    /// <summary>
    /// The degree of a step that is done, or of the next one; null if the basis is complete before it.
    /// </summary>
    public long? DegreeOfStep(int step)
    {
        if (step < Steps.Count)
        {
            return Steps[step].Degree;
        }

        return IsComplete ? null : _nextDegree;
    }

    /// <summary>
    /// Reduction by the basis as it stood before a step, or as it stands now if that is the next one.
    /// </summary>
    public PivotRule RuleBefore(int step, DegreeCap cap)
    {
        if (step == Steps.Count && _unfinished is null)
        {
            return new PivotRule(Divisors, cap) { Damps = Damps };
        }

        int before = step < Steps.Count ? Steps[step].FirstIndex : _unfinished!.FirstIndex;
        if (IsHomogeneous)
        {
            return new PivotRule(Divisors, cap) { Before = before, Damps = Damps };
        }

        DivisorIndex earlier = new(Table);
        foreach (Element element in _found)
        {
            if (element.Index < before && element.RetiredAt > before)
            {
                earlier.Add(element);
            }
        }

        return new PivotRule(earlier, cap) { Damps = Damps };
    }

    /// <summary>The matrix of a step's useful rows. It gives the same pivots as the step did.</summary>
    public Matrix Rebuild(int step, bool tagged, Budget budget)
    {
        PivotRule rule = RuleBefore(step, CapAt(Steps[step].Degree)) with { Preferred = Steps[step].Halves };
        return Builder.Build(Steps[step].UsefulRows, rule, tagged, budget);
    }

    public void Complete(Budget budget) => CompleteThrough(Never - 1, budget);

    public void CompleteThrough(long degree, Budget budget)
    {
        while (_nextDegree <= degree)
        {
            Advance(budget);
        }
    }

    /// <summary>Takes the next step.</summary>
    public void Advance(Budget budget)
    {
        if (_unfinished is null)
        {
            budget.Report(_nextDegree, Divisors.Count, _pairs.Count);
            _unfinished = Reduce(_nextDegree, budget);
        }

        PairNewElements(budget);
        Steps.Add(_unfinished);
        _unfinished = null;
    }

    /// <summary>A vector to be reduced; null if it is zero.</summary>
    public Element? Import(VectorValue vector, Budget budget)
    {
        Table.Admit(vector.Variables());
        return Table.Import(Kernel, vector, budget);
    }

    private DegreeCap CapAt(long degree) => IsHomogeneous ? new DegreeCap(degree) : DegreeCap.None;

    private long DegreeOf(Element element) => (long)Table.Degree(element.Lead) + element.Ecart + element.Sugar;

    private void SetDegree(Element element, int degree)
    {
        if (IsHomogeneous)
        {
            element.Ecart = degree - Table.Degree(element.Lead);
        }
        else if (_grading == Grading.Sugar)
        {
            element.Sugar = Math.Max(degree, element.TopDegree) - Table.Degree(element.Lead);
        }
    }

    private long FindNextDegree()
    {
        long next = _pairs.LowestDegree;
        foreach (Element generator in _waiting)
        {
            next = Math.Min(next, DegreeOf(generator));
        }

        return next;
    }

    private Step Reduce(long degree, Budget budget)
    {
        LimitExceededException.CheckDegree(degree);
        List<Pair> pairs = _pairs.At(degree);
        int? room = pairs.Count >= PairsWorthPredicting ? _drive?.Room(_found, degree, budget) : null;
        if (room == 0)
        {
            DropWorkAt(degree);
            return new Step(degree, [], [], NextIndex, [], pairs.Count);
        }

        (Multiple[] rows, Dictionary<int, Element> halves) = SelectRows(pairs, degree, budget);
        PivotRule rule = new(Divisors, CapAt(degree)) { Preferred = halves, Damps = Damps };
        Matrix matrix = Builder.Build(rows, rule, tagged: false, budget) with
        {
            MaxRank = room,
            MayLoseRank = DefersProof && HasFallen,
        };
        long effort = matrix.Effort();
        Echelon echelon = Kernel.Echelonize(matrix, budget);
        Invariants.CheckEchelon(matrix, echelon);

        // Nothing above has changed the state, and nothing below can be interrupted.
        int firstIndex = NextIndex;
        var found = new Element[echelon.Pivots.Count];
        for (int i = 0; i < found.Length; i++)
        {
            found[i] = matrix.ToElement(Table, echelon.Pivots[i])!;
            Accept(found[i], (int)degree);
            effort += 8L * (_found.Count + found[i].Coefficients.Words);
        }

        matrix.Recycle();
        IsProved &= echelon.IsProved;
        DropWorkAt(degree);
        Multiple[] useful = [.. echelon.UsefulRows.ConvertAll(row => rows[row])];
        return new Step(degree, useful, halves, firstIndex, found, effort);
    }

    private (Multiple[] Rows, Dictionary<int, Element> Halves) SelectRows(List<Pair> pairs, long degree, Budget budget)
    {
        RowSelection selection = new(Table, Divisors, CapAt(degree));
        foreach (Pair pair in pairs)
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

        return selection.Finish(budget);
    }

    private void Accept(Element element, int degree)
    {
        element.Index = NextIndex;
        SetDegree(element, degree);
        _found.Add(element);
        _unpaired.Enqueue(element);
        HasFallen |= Table.Degree(element.Lead) < degree;

        // From here on the run departs from the homogeneous one, of which alone the Hilbert series speaks.
        if (HasFallen && !IsHomogeneous)
        {
            _drive = null;
        }
    }

    private void PairNewElements(Budget budget)
    {
        while (_unpaired.Count > 0)
        {
            Element added = _unpaired.Peek();
            _pairs.Update(added, Divisors, budget);
            RetireMultiplesOf(added);
            Divisors.Add(added);
            _unpaired.Dequeue();
        }

        if (HoldsOne() || _drive is { IsReached: true })
        {
            DropAllWork();
        }

        _nextDegree = FindNextDegree();
    }

    /// <summary>
    /// An element whose leading term has become divisible retires; its pairs stay. With h, none ever does.
    /// </summary>
    private void RetireMultiplesOf(Element added)
    {
        if (IsHomogeneous)
        {
            return;
        }

        foreach (Element old in Divisors.MultiplesOf(added))
        {
            old.RetiredAt = NextIndex;
            Divisors.Remove(old);
        }
    }

    /// <summary>
    /// Whether the ideal has turned out to be the whole ring, so that only the least degrees are still open.
    /// </summary>
    private bool HoldsOne()
    {
        if (_grading == Grading.Common || Table.Order.Rank != 1)
        {
            return false;
        }

        return _unfinished?.Least is { TopDegree: 0, LeadCoefficient.IsOne: true };
    }

    private void DropWorkAt(long degree)
    {
        _pairs.RemoveAt(degree);
        _waiting.RemoveAll(generator => DegreeOf(generator) == degree);
    }

    private void DropAllWork()
    {
        _pairs.Clear();
        _waiting.Clear();
    }
}
