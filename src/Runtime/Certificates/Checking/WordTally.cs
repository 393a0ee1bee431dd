using System.Runtime.CompilerServices;

namespace Kronecker.Certificates;

/// <summary>Coefficients modulo a number n below 2³¹. They stay from 0 to n², and are reduced when read.</summary>
internal sealed class WordTally(Basis basis) : Tally
{
    private readonly long _modulus = (long)basis.Modulus;
    private readonly int[]?[] _rows = new int[basis.Count][];
    private long[] _values = [];

    public override void Reserve(int places) => Arrays.Reserve(ref _values, places);

    public override void Clear(int place) => _values[place] = 0;

    public override void Start(int[] places, BigInteger[] coefficients)
    {
        for (int i = 0; i < places.Length; i++)
        {
            _values[places[i]] = Residue(coefficients[i]);
        }
    }

    public override bool IsZeroAt(int place) => _values[place] % _modulus == 0;

    public override Rational ValueAt(int place) => _values[place];

    public override bool CanCancel(int place, int element) => _values[place] % LeadOf(element) == 0;

    [MethodImpl(Jit.Optimize)]
    public override void Cancel(int place, int element, int[] places, Budget budget)
    {
        budget.Spend(places.Length);
        _rows[element] ??= Array.ConvertAll(Numerators(basis.Elements[element]), Residue);
        int[] row = _rows[element]!;
        long[] values = _values;
        long factor = values[place] % _modulus / LeadOf(element);
        long square = _modulus * _modulus;
        for (int i = 0; i < places.Length; i++)
        {
            // The sign bit adds the square to a negative difference, with no branch to mispredict.
            long difference = values[places[i]] - factor * row[i];
            values[places[i]] = difference + (square & difference >> 63);
        }
    }

    private int Residue(BigInteger coefficient) => (int)coefficient.Mod(_modulus);

    private long LeadOf(int element) => (long)basis.Leads[element].Coefficient.Numerator;
}
