using System.Runtime.CompilerServices;

namespace Kronecker.Certificates;

/// <summary>
/// Coefficients over Q or modulo a large number. Over Q they share a denominator that grows by what each step needs,
/// and a place catches up with it only when it is used, so a step does not cost the length of the vector.
/// </summary>
internal sealed class BigTally(Basis basis) : Tally
{
    private static readonly Denominator One = new(1);

    private readonly Row?[] _rows = new Row[basis.Count];
    private BigInteger[] _numerators = [];
    private Denominator[] _denominators = [];
    private Denominator _common = One;

    // Many places lag by the same factor: this is the last one, and the denominator that it belongs to.
    private (Denominator Denominator, BigInteger Factor) _lag;

    public override void Reserve(int places)
    {
        Arrays.Reserve(ref _numerators, places);
        Arrays.Reserve(ref _denominators, places);
    }

    public override void Clear(int place)
    {
        _numerators[place] = 0;
        _denominators[place] = _common;
    }

    public override void Start(int[] places, BigInteger[] coefficients)
    {
        _common = One;
        for (int i = 0; i < places.Length; i++)
        {
            _numerators[places[i]] = coefficients[i];
            _denominators[places[i]] = One;
        }
    }

    public override bool IsZeroAt(int place) => Reduced(_numerators[place]).IsZero;

    public override Rational ValueAt(int place) => new(_numerators[place], _denominators[place].Value);

    public override bool CanCancel(int place, int element) => LeadOf(element).Divides(_numerators[place]);

    [MethodImpl(Jit.Optimize)]
    public override void Cancel(int place, int element, int[] places, Budget budget)
    {
        _rows[element] ??= new Row(basis.Elements[element]);
        Row row = _rows[element]!;
        CatchUp(place);
        BigInteger factor = Reduced(_numerators[place]) / LeadOf(element);
        budget.Spend(places.Length * Steps.ToMultiply(factor.BitLength() + _common.Value.BitLength(), row.Bits));

        BigInteger shared = Integers.Gcd(factor, row.Denominator);
        factor /= shared;
        if (shared != row.Denominator)
        {
            _lag = (_common, row.Denominator / shared);
            _common = new Denominator(_common.Value * _lag.Factor);
        }

        for (int i = 0; i < places.Length; i++)
        {
            CatchUp(places[i]);
            _numerators[places[i]] -= factor * row.Numerators[i];
        }

        // The place is now zero, and would keep a long denominator alive.
        _denominators[place] = One;
    }

    [MethodImpl(Jit.Optimize)]
    private void CatchUp(int place)
    {
        Denominator denominator = _denominators[place];
        if (denominator == _common)
        {
            return;
        }

        if (denominator != _lag.Denominator)
        {
            _lag = (denominator, _common.Value / denominator.Value);
        }

        _numerators[place] *= _lag.Factor;
        _denominators[place] = _common;
    }

    private BigInteger Reduced(BigInteger value) => basis.Modulus.IsZero ? value : value % basis.Modulus;

    private BigInteger LeadOf(int element) => basis.Leads[element].Coefficient.Numerator;

    /// <summary>A number that is compared by reference, which is quicker.</summary>
    private sealed class Denominator(BigInteger value)
    {
        public BigInteger Value => value;
    }

    private sealed class Row(VectorValue element)
    {
        public BigInteger[] Numerators { get; } = Tally.Numerators(element);

        public BigInteger Denominator { get; } = element.Denominator;

        public long Bits { get; } = element.Cleared().Max(value => value.Numerator.Bits());
    }
}
