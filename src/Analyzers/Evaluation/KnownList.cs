namespace Kronecker.Analyzers;

/// <summary>The items that a list was made with. It is at level 0, lists among its items at 1, and so on.</summary>
internal sealed class KnownList
{
    private const int NoLevel = -1;

    /// <param name="items">The items.</param>
    /// <param name="isFrozen">Whether the object itself, whatever it is cast to, refuses every change.</param>
    public KnownList(object[] items, bool isFrozen)
    {
        Items = items;
        DeepestMutable = isFrozen ? NoLevel : 0;
        foreach (KnownList inner in items.OfType<KnownList>())
        {
            Deepest = Math.Max(Deepest, inner.Deepest + 1);
            if (inner.HasMutablePart)
            {
                DeepestMutable = Math.Max(DeepestMutable, inner.DeepestMutable + 1);
            }
        }
    }

    public object[] Items { get; }

    /// <summary>The last level that has a list.</summary>
    public int Deepest { get; }

    /// <summary>The last level that has a list that is not frozen.</summary>
    public int DeepestMutable { get; }

    public bool HasMutablePart => DeepestMutable != NoLevel;
}
