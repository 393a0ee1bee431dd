namespace Kronecker.Planning;

/// <summary>
/// Runs one heat on one thread. Each time that the leader's steps have doubled, it is paused where it stands, and the
/// challengers take a turn. So the leader loses no work, and the clock has no say.
/// </summary>
internal sealed class Race<TAnswer>(Question<TAnswer> question, Heat heat, Budget budget)
    where TAnswer : class
{
    /// <summary>
    /// A shorter turn would go mostly on starting and stopping, so a quick leader is never challenged.
    /// </summary>
    private const long ShortestTurn = 1 << 17;

    private List<Challenger>? _remaining;
    private long _lastTurn;
    private TAnswer? _upset;

    /// <summary>The answer; null if the leader does not apply, and no challenger had answered by then.</summary>
    public TAnswer? Run()
    {
        Budget leader = budget.Part(heat.Leader.Name);
        if (heat.Challengers.Length > 0)
        {
            leader.Checkpoint = () => GiveTurns(leader);
        }

        try
        {
            return Ask(heat.Leader, leader);
        }
        catch (InterruptedException stop) when (stop.Part == leader)
        {
            return _upset;
        }
    }

    private TAnswer? Ask(Strategy strategy, Budget part)
    {
        try
        {
            TAnswer? answer = question.PutTo(strategy, part);
            if (answer is not null)
            {
                part.ReportAnswer();
            }

            return answer;
        }
        finally
        {
            part.Flush();
        }
    }

    private void GiveTurns(Budget leader)
    {
        if (leader.Spent < Math.Max(ShortestTurn, 2 * _lastTurn))
        {
            return;
        }

        long lead = leader.Spent - _lastTurn;
        _lastTurn = leader.Spent;
        _remaining ??= [.. heat.Challengers];
        foreach (Challenger challenger in _remaining.ToArray())
        {
            long allowance = lead / challenger.Handicap;
            if (allowance >= ShortestTurn)
            {
                TakeTurn(challenger, allowance);
            }

            if (_upset is not null)
            {
                throw new InterruptedException(leader);
            }
        }
    }

    private void TakeTurn(Challenger challenger, long allowance)
    {
        Budget turn = budget.Aside(challenger.Strategy.Name);
        turn.Checkpoint = () =>
        {
            if (turn.Spent > allowance)
            {
                throw new InterruptedException(turn);
            }
        };

        try
        {
            _upset = Ask(challenger.Strategy, turn);
        }
        catch (InterruptedException stop) when (stop.Part == turn)
        {
            return;
        }
        catch (LimitExceededException stop) when (stop.IsOfSize)
        {
            // This way needs values that are too large. Another may not.
        }

        _remaining!.Remove(challenger);
    }
}
