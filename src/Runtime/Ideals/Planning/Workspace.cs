using System.Runtime.CompilerServices;
using Kronecker.Circuits;
using Kronecker.Engine;

namespace Kronecker.Planning;

/// <summary>
/// A span over Z, Z/n, GF(p) or Q, with all that has been computed about it, finished or not. Its generators have no
/// denominators. Not thread-safe.
/// </summary>
internal sealed class Workspace
{
    /// <summary>
    /// Stands in for characteristic 0. It is large, so that it is seldom special for an input, and is not one that
    /// users pick.
    /// </summary>
    public const int GenericPrime = 2_146_435_103;

    private const int LongestDescent = 64;

    private readonly List<(TermOrder Order, Grading Grading, Completion Run)> _runs = [];
    private readonly List<(object Key, object Value)> _kept = [];
    private readonly List<Completion> _reducers = [];
    private Workspace? _overZ;
    private bool? _isHomogeneous;
    private StrongBox<Netlist?>? _circuit;

    public Workspace(CoefficientRing coefficients, MonomialOrder order, int rank, VectorList generators)
    {
        Coefficients = coefficients;
        Order = order;
        Generators = generators.Map(generator => generator.Cleared());
        Grevlex = new TermOrder(MonomialOrder.Grevlex, rank);
        foreach (VectorValue generator in generators)
        {
            Degree = Math.Max(Degree, generator.Degree);
        }
    }

    public CoefficientRing Coefficients { get; }

    /// <summary>The order in which the terms of all vectors are stored, given or returned.</summary>
    public MonomialOrder Order { get; }

    public VectorList Generators { get; }

    /// <summary>The largest degree of a generator, or 0.</summary>
    public int Degree { get; }

    /// <summary>
    /// A strategy to try before any other, with which tests make one answer where it would not be chosen.
    /// </summary>
    public Strategy? Forced { get; init; }

    /// <summary>The order of every verdict, as it is much the cheapest.</summary>
    public TermOrder Grevlex { get; }

    public TermOrder RingOrder => Grevlex with { Order = Order };

    public int Rank => Grevlex.Rank;

    public bool IsIdeal => Rank == 1;

    /// <summary>Whether every generator is homogeneous, so that all gradings do the same.</summary>
    public bool IsHomogeneous => _isHomogeneous ??= Generators.All(generator => generator.IsHomogeneous);

    public bool IsOverZ => Coefficients.Kind == CoefficientKind.Integers;

    public bool IsOverQ => Coefficients.Kind == CoefficientKind.Rationals;

    /// <summary>Whether coefficients can grow, as they do in characteristic 0.</summary>
    public bool HasGrowth => Coefficients.Characteristic.IsZero;

    public IKernel Kernel => field ??= KernelFor(Coefficients);

    public RingArithmetic Arithmetic => field ??= new RingArithmetic(Coefficients, Order);

    /// <summary>The variables that occur in the generators, ascending.</summary>
    public int[] Variables => field ??= Generators.Variables();

    /// <summary>In characteristic 0, the span of the same generators modulo one large prime.</summary>
    public Workspace Image => _overZ?.Image ?? Modulo(GenericPrime);

    /// <summary>Over Z, the span of the same generators over Q.</summary>
    public Workspace OverQ => field ??= new Workspace(CoefficientRing.Q, Order, Rank, Generators) { _overZ = this };

    /// <summary>A proved basis that is ready to reduce by, in grevlex if there is one; null if there is none.</summary>
    public Completion? Finished => Reducer(Grevlex) ?? _reducers.FirstOrDefault();

    /// <summary>The computations in grevlex that have been started.</summary>
    public IEnumerable<Completion> GrevlexRuns =>
        _runs.Where(entry => entry.Order == Grevlex).Select(entry => entry.Run);

    /// <summary>
    /// Whether the target's degree is so high that reducing it by a basis, a row for each degree, should be put off.
    /// </summary>
    public bool IsFarBelow(VectorValue target) => target.Degree > (long)Degree + LongestDescent;

    /// <summary>The generators of an ideal.</summary>
    public TermList[] Polynomials() => [.. Generators.Select(generator => generator[0].Numerator)];

    /// <summary>The circuit that the generators describe; null if none says that a variable is a bit.</summary>
    public Netlist? Circuit(Budget budget)
    {
        _circuit ??= new StrongBox<Netlist?>(IsIdeal ? Netlist.Of(Generators, Coefficients, Order, budget) : null);
        return _circuit.Value;
    }

    /// <summary>The question as one about that circuit; null if it is none.</summary>
    public CircuitClaim? CircuitClaimOf(VectorValue target, Budget budget) =>
        Circuit(budget) is { } circuit ? CircuitClaim.Of(circuit, target[0].Numerator, budget) : null;

    /// <summary>The span of other vectors in the same module.</summary>
    public Workspace With(VectorList generators) => new(Coefficients, Order, Rank, generators);

    public Workspace Modulo(BigInteger modulus) => Keep(modulus, () =>
    {
        var residues = CoefficientRing.Residues(modulus);
        RingArithmetic arithmetic = new(residues, Order);
        return new Workspace(residues, Order, Rank, Generators.Map(generator => arithmetic.Normalize(generator, 1)));
    });

    /// <summary>The computation from the generators in this order and grading, which is started on first use.</summary>
    public Completion Run(TermOrder order, Grading grading, Budget budget)
    {
        foreach ((TermOrder Order, Grading Grading, Completion Run) entry in _runs)
        {
            if (entry.Grading == grading && entry.Order == order)
            {
                return entry.Run;
            }
        }

        bool defersProof = grading != Grading.Common && !order.HasBlocks;
        Completion run = new(order, Kernel, Generators, grading, budget) { DefersProof = defersProof };
        _runs.Add((order, grading, run));
        return run;
    }

    /// <summary>What is kept under the key, which is made on first use.</summary>
    public T Keep<T>(object key, Func<T> create)
        where T : class
    {
        if (Kept<T>(key) is not { } value)
        {
            value = create();
            _kept.Add((key, value));
        }

        return value;
    }

    /// <summary>What is kept for as long as a basis in this order is sought.</summary>
    public T Keep<T>(TermOrder order, Strategy strategy, Func<T> create)
        where T : class => Keep(new Attempt(order, strategy), create);

    /// <summary>What is kept under the key; null if nothing is.</summary>
    public T? Kept<T>(object key)
        where T : class => _kept.Find(entry => entry.Value is T && entry.Key.Equals(key)).Value as T;

    /// <summary>Whether later calls can name this order. Those that eliminate are made for one call.</summary>
    public bool IsAskedAgain(TermOrder order) => order == Grevlex || order == RingOrder;

    /// <summary>
    /// Drops the work towards a basis that has been found. That in grevlex stays, as cofactors come from it.
    /// </summary>
    public void Forget(TermOrder order)
    {
        if (order != Grevlex)
        {
            _runs.RemoveAll(entry => entry.Order == order);
            _kept.RemoveAll(entry => entry.Key is Attempt attempt && attempt.Order == order);
            Kept<Workspace>((BigInteger)GenericPrime)?.Forget(order);
        }
    }

    /// <summary>A proved basis in this order that is ready to reduce by; null if there is none.</summary>
    public Completion? Reducer(TermOrder order) => _reducers.Find(reducer => reducer.Table.Order == order);

    public void AddReducer(Completion basis)
    {
        if (IsAskedAgain(basis.Table.Order) && Reducer(basis.Table.Order) is null)
        {
            _reducers.Add(basis);
        }
    }

    /// <summary>Takes the reduced basis in the ring's order as given.</summary>
    public void Adopt(VectorList basis)
    {
        Keep(RingOrder, () => basis);
        AddReducer(Completion.Of(RingOrder, Kernel, basis, Budget.Unlimited));
    }

    /// <summary>A basis from the engine in the ring's canonical form.</summary>
    public VectorList Canonical(VectorList basis) =>
        IsOverQ ? basis.Map(element => Arithmetic.Normalize(element, 1)) : basis;

    private static IKernel KernelFor(CoefficientRing coefficients)
    {
        BigInteger modulus = coefficients.Characteristic;
        if (modulus.IsZero)
        {
            return coefficients.IsField ? new RationalKernel() : IntegerKernel.Z;
        }

        bool isWordPrime = modulus <= int.MaxValue
            && (coefficients.IsField || modulus == GenericPrime || Primes.IsPrime(modulus));
        return isWordPrime
            ? new PrimeKernel((int)modulus)
            : new IntegerKernel(modulus) { IsField = coefficients.IsField };
    }

    private sealed record Attempt(TermOrder Order, Strategy Strategy);
}
