using System.Runtime.CompilerServices;

namespace Kronecker.Engine;

/// <summary>
/// Sums the shares of eight uses together. Most uses draw on most cofactors, so this is a product of two dense
/// matrices, and only its result has to go to each use's own places.
/// </summary>
internal sealed class UseBatch
{
    public const int Size = InnerLoops.BatchSize;

    /// <summary>With fewer shares for each use, or for each cofactor, adding them one by one is quicker.</summary>
    public const int FewShares = 3;

    private readonly DenseBatch _sums = new();
    private readonly BatchNumber _value = new();
    private readonly List<Sliced> _debts = [];

    // By a debt's index, what the eight take of it.
    private BatchNumber?[] _factors = [];

    /// <summary>Adds them to the sum, and returns how many slices it has done. The caller does the others.</summary>
    public static int Add(ReadOnlySpan<Use> uses, int slices, RowReducer sum, Budget budget)
    {
        UseBatch batch = Spare<UseBatch>.Take();
        int shares = batch.Gather(uses);
        bool pays = shares >= FewShares * Math.Max(uses.Length, batch._debts.Count);
        int done = 0;
        for (; pays && done < slices; done++)
        {
            if (!batch.TryAdd(uses, done, slices, sum, budget))
            {
                return done;
            }
        }

        batch._debts.ForEach(debt => batch._factors[debt.Index]!.Length = 0);
        batch._debts.Clear();
        Spare<UseBatch>.Return(batch, batch._sums.Bytes);
        return done;
    }

    private int Gather(ReadOnlySpan<Use> uses)
    {
        int shares = 0;
        for (int lane = 0; lane < uses.Length; lane++)
        {
            shares += uses[lane].Shares.Count;
            foreach (Share share in uses[lane].Shares)
            {
                Arrays.Reserve(ref _factors, share.Debt.Index + 1);
                BatchNumber factors = _factors[share.Debt.Index] ??= new BatchNumber();
                if (factors.Length == 0)
                {
                    _debts.Add(share.Debt);
                }

                factors.Set(lane, share.Factors.DigitsOf(share.Entry));
            }
        }

        return shares;
    }

    [MethodImpl(Jit.Optimize)]
    private bool TryAdd(ReadOnlySpan<Use> uses, int slice, int slices, RowReducer sum, Budget budget)
    {
        int support = uses[0].Places.Length;
        int first = Sliced.FirstColumn(slice, support, slices);
        _sums.Reset(Sliced.FirstColumn(slice + 1, support, slices) - first);
        foreach (Sliced debt in _debts)
        {
            if (!_sums.TryAdd(_factors[debt.Index]!, debt.TermsIn(slice), budget))
            {
                return false;
            }
        }

        for (int column = _sums.NextColumn(0); column != LaneTable.NoColumn; column = _sums.NextColumn(column + 1))
        {
            _sums.Take(column, _value, negates: false);
            budget.Spend(uses.Length + _value.Length);
            for (int lane = 0; lane < uses.Length && _value.Length > 0; lane++)
            {
                sum.Add(uses[lane].Offset + uses[lane].Places[first + column], _value.Lanes, lane);
            }
        }

        return true;
    }
}
