namespace Kronecker.Engine;

/// <summary>
/// Walks along the steps of a computation, taking those that it has yet to take, until a target vanishes or the basis
/// is complete. From the first step, its path does not depend on how far the computation had got.
/// </summary>
internal sealed class MembershipSearch
{
    private readonly Completion _run;
    private readonly Element? _target;
    private readonly bool _tagged;
    private int _step;
    private long _effortOfNextTry;
    private Reduction? _proof;

    private MembershipSearch(Completion run, Element? target, bool tagged)
    {
        _run = run;
        _target = target;
        _tagged = tagged;
    }

    public bool IsSettled { get; private set; }

    public bool IsMember { get; private set; }

    /// <summary>What the path has cost so far; see <see cref="Matrix.Effort"/>.</summary>
    public long Effort { get; private set; }

    /// <summary>Whether a step on the path has had a fall in degree.</summary>
    public bool HasFallen { get; private set; }

    /// <summary>A search from the first step. With no target, it ends when the basis is complete.</summary>
    public static MembershipSearch FromStart(Completion run, VectorValue? target, bool tagged, Budget budget)
    {
        Element? element = target is null ? null : run.Import(target, budget);
        bool isZero = target is not null && element is null;
        return new MembershipSearch(run, element, tagged) { IsSettled = isZero, IsMember = isZero };
    }

    /// <summary>
    /// A search for the verdict alone, which is the same at any step, and so starts at the last one taken.
    /// </summary>
    public static MembershipSearch FromLatest(Completion run, VectorValue? target, Budget budget)
    {
        MembershipSearch search = FromStart(run, target, tagged: false, budget);
        while (search._step < run.Steps.Count)
        {
            search.Pass(run.Steps[search._step]);
        }

        return search;
    }

    /// <summary>Goes on until the search is settled, or has cost this much. Returns whether it is settled.</summary>
    public bool Run(long effort, Budget budget)
    {
        while (!IsSettled && Effort < effort)
        {
            Advance(budget);
        }

        return IsSettled;
    }

    /// <summary>Tries the target where the search stands, and takes a step if that settles nothing.</summary>
    public void Advance(Budget budget)
    {
        if (_run.DegreeOfStep(_step) is not { } nextDegree)
        {
            TryAtLastDegree(budget);
            Try(DegreeCap.None, budget);
            IsSettled = true;
            return;
        }

        if (nextDegree > _target?.TopDegree && Effort >= _effortOfNextTry)
        {
            Try(CurrentCap(), budget);
        }

        if (IsSettled)
        {
            return;
        }

        if (_step == _run.Steps.Count)
        {
            _run.Advance(budget);
        }

        Pass(_run.Steps[_step]);
    }

    /// <summary>The cofactors of a member that a tagged search has found, over one denominator.</summary>
    public VectorValue Cofactors(MonomialOrder order, Budget budget) => _proof is { } proof
        ? new CofactorExpansion(_run, budget).Run(proof, order)
        : VectorValue.Zero(_run.GeneratorCount);

    /// <summary>How a member that a tagged search has found is made, element by element. It is the last.</summary>
    public List<Recipe> Recipes(MonomialOrder order, Budget budget) => _proof is { } proof
        ? new TraceExport(_run, order, budget).Run(proof)
        : [new Recipe(VectorValue.Zero(_run.Table.Order.Rank), Parts: [])];

    private DegreeCap CurrentCap()
    {
        if (!_run.IsHomogeneous || _target is null)
        {
            return DegreeCap.None;
        }

        long reached = _step == 0 ? 0 : _run.Steps[_step - 1].Degree;
        return new DegreeCap(Math.Max(_target.TopDegree, reached));
    }

    /// <summary>The lower the degree at which a target vanishes, the lower that of its cofactors.</summary>
    private void TryAtLastDegree(Budget budget)
    {
        if (_tagged && _run.IsHomogeneous)
        {
            Try(CurrentCap(), budget);
        }
    }

    private void Try(DegreeCap cap, Budget budget)
    {
        if (_target is null || IsSettled)
        {
            return;
        }

        PivotRule rule = _run.RuleBefore(_step, cap);
        if (Reduction.IfLeadFalls(_target, _run, rule, _tagged, budget) is not { } reduction)
        {
            return;
        }

        long effort = reduction.Matrix.Effort();
        Effort += effort;
        if (reduction.LeavesNothing)
        {
            _proof = reduction;
            IsMember = true;
            IsSettled = true;
        }

        // An affine run may take thousands of small steps, and a large target must not be reduced after each.
        _effortOfNextTry = _run.IsHomogeneous ? 0 : Effort + effort;
    }

    private void Pass(Step step)
    {
        Effort += step.Effort;
        HasFallen |= step.Least is { } least && _run.Table.Degree(least.Lead) < step.Degree;
        _step++;
    }
}
