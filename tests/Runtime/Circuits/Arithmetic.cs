namespace Kronecker.Tests;

public enum Adder
{
    Ripple,
    KoggeStone,
    Sklansky,
    CarrySelect,
}

/// <summary>Adders and multipliers of several architectures. Carries out of the top bit are dropped.</summary>
internal static class Arithmetic
{
    /// <summary>A Wallace tree and a final adder. Returns the polynomial that is zero if it multiplies.</summary>
    public static string Multiplier(this Schematic circuit, int bits, Adder adder)
    {
        string[] a = circuit.Inputs("a", bits);
        string[] b = circuit.Inputs("b", bits);
        List<string>[] columns = [.. Enumerable.Range(0, 2 * bits).Select(_ => new List<string>())];
        for (int i = 0; i < bits; i++)
        {
            for (int j = 0; j < bits; j++)
            {
                columns[i + j].Add(circuit.And(a[i], b[j]));
            }
        }

        while (columns.Any(column => column.Count > 2))
        {
            columns = circuit.Compress(columns);
        }

        string[] Row(int row) => [.. columns.Select(column => column.ElementAtOrDefault(row) ?? "0")];
        string[] product = circuit.Add(Row(0), Row(1), adder);
        return $"{Schematic.Number(product)} - {Schematic.Number(a)}*{Schematic.Number(b)}";
    }

    public static string[] Add(this Schematic circuit, string[] x, string[] y, Adder adder)
    {
        string[] generates = [.. x.Zip(y, circuit.And)];
        string[] propagates = [.. x.Zip(y, circuit.Xor)];
        string[] carries = ["0", .. circuit.Carries(generates, propagates, adder)];
        return [.. propagates.Zip(carries, circuit.Xor)];
    }

    /// <summary>The carry out of each position.</summary>
    private static string[] Carries(this Schematic circuit, string[] generates, string[] propagates, Adder adder)
    {
        string[] g = [.. generates];
        string[] p = [.. propagates];
        void Join(int high, int low)
        {
            // A carry-select adder keeps, in place of p, the carry out if one comes in.
            if (adder == Adder.CarrySelect)
            {
                string ifCarried = circuit.Or(g[high], p[high]);
                p[high] = circuit.Mux(circuit.Or(g[low], p[low]), ifCarried, g[high]);
                g[high] = circuit.Mux(g[low], ifCarried, g[high]);
                return;
            }

            g[high] = circuit.Or(g[high], circuit.And(p[high], g[low]));
            p[high] = circuit.And(p[high], p[low]);
        }

        if (adder == Adder.Ripple)
        {
            Enumerable.Range(1, g.Length - 1).ToList().ForEach(i => Join(i, i - 1));
            return g;
        }

        for (int span = 1; span < g.Length; span *= 2)
        {
            for (int i = g.Length - 1; i >= span; i--)
            {
                if (adder == Adder.KoggeStone)
                {
                    Join(i, i - span);
                }
                else if ((i & span) != 0)
                {
                    Join(i, i / span * span - 1);
                }
            }
        }

        return g;
    }

    private static List<string>[] Compress(this Schematic circuit, List<string>[] columns)
    {
        List<string>[] next = [.. columns.Select(_ => new List<string>()), []];
        for (int weight = 0; weight < columns.Length; weight++)
        {
            foreach (string[] bits in columns[weight].Chunk(3))
            {
                if (bits is not [string p, string q, string r])
                {
                    next[weight].AddRange(bits);
                    continue;
                }

                string half = circuit.Xor(p, q);
                next[weight].Add(circuit.Xor(half, r));
                next[weight + 1].Add(circuit.Or(circuit.And(p, q), circuit.And(half, r)));
            }
        }

        return next[..^1];
    }
}
