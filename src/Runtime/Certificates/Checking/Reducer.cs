namespace Kronecker.Certificates;

/// <summary>Decides whether vectors reduce to zero by a basis.</summary>
/// <remarks>
/// Long division takes a step for each degree, but stops at the first term that stays. <see cref="Shortcuts"/> leap
/// over degrees, but expand every term. Either can be hopeless where the other is instant, so they take turns. Both
/// only replace terms by smaller ones, so a zero from either is a reduction as Buchberger's criterion asks for it.
/// </remarks>
internal sealed class Reducer(Basis basis)
{
    private const int FirstTurnInReadings = 64;
    private const int TurnGrowth = 4;

    private readonly LongDivision _division = new(basis);
    private readonly Dictionary<int, Shortcuts> _shortcuts = [];

    // Only what lies within one component can rewrite that component's polynomial.
    private readonly ILookup<int, int> _polynomials =
        Arrays.Indices(basis.Count).Where(basis.HasOneComponent).ToLookup(i => basis.Leads[i].Component);

    public bool Vanishes(VectorValue vector, Budget budget)
    {
        long reading = Steps.ToRead(vector);
        budget.Spend(reading);
        if (!Enumerable.Range(0, vector.Count).Any(i => ShortcutsFor(i, budget).ApplyTo(vector[i])))
        {
            return _division.Vanishes(vector, budget);
        }

        for (long turn = FirstTurnInReadings * reading; ; turn *= TurnGrowth)
        {
            bool? vanishes = Try(part => _division.Vanishes(Shorten(vector, part), part), turn, budget)
                ?? Try(part => _division.Vanishes(vector, part), turn / TurnGrowth, budget);
            if (vanishes is not null)
            {
                return vanishes.Value;
            }
        }
    }

    /// <summary>The answer; null if it takes more than about so many steps.</summary>
    private static bool? Try(Func<Budget, bool> decide, long steps, Budget budget)
    {
        Budget part = budget.Part(strategy: "");
        part.Checkpoint = () =>
        {
            if (part.Spent > steps)
            {
                throw new TurnEndedException();
            }
        };
        try
        {
            return decide(part);
        }
        catch (TurnEndedException)
        {
            return null;
        }
        finally
        {
            part.Flush();
        }
    }

    private VectorValue Shorten(VectorValue vector, Budget budget) =>
        [.. vector.Select((value, component) => ShortcutsFor(component, budget).Shorten(value, budget))];

    private Shortcuts ShortcutsFor(int component, Budget budget)
    {
        if (!_shortcuts.TryGetValue(component, out Shortcuts? shortcuts))
        {
            VectorList ideal = [.. _polynomials[component].Select(VectorValue (i) => [basis.Elements[i][component]])];
            shortcuts = new Shortcuts(new Basis(basis.Ring, ideal, budget));
            _shortcuts.Add(component, shortcuts);
        }

        return shortcuts;
    }

    private sealed class TurnEndedException : Exception;
}
