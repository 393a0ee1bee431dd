namespace Kronecker.Certificates;

/// <summary>Lists of indices, each under a component and a label.</summary>
internal sealed class Shelves
{
    private readonly Dictionary<(int Component, int Label), List<int>> _lists = [];

    public IReadOnlyList<int> At(int component, int label) =>
        _lists.TryGetValue((component, label), out List<int>? list) ? list : Array.Empty<int>();

    public void Add(int component, int label, int index)
    {
        if (!_lists.TryGetValue((component, label), out List<int>? list))
        {
            list = [];
            _lists.Add((component, label), list);
        }

        list.Add(index);
    }
}
