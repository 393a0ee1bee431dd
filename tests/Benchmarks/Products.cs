namespace Kronecker.Benchmarks;

/// <summary>Multiplication beside FLINT, on Fateman's dense product and on Monagan and Pearce's sparse one.</summary>
internal static class Products
{
    public static void Run()
    {
        Console.WriteLine("\n| product | terms | Kronecker | FLINT | our time over FLINT's |\n|---|---|---|---|---|");
        Compare("x,y,z,t", "(1+x+y+z+t)^20", "(1+x+y+z+t)^20+1");
        Compare("x,y,z,t,u", "(1+x+y+2*z^2+3*t^3+5*u^5)^12", "(1+u+t+2*z^2+3*y^3+5*x^5)^12");
    }

    private static void Compare(string variables, string left, string right)
    {
        var ring = PolynomialRing.Create("Z", variables);
        (Polynomial f, Polynomial g) = (ring.Parse(left), ring.Parse(right));
        int terms = 0;
        double ours = Timing.Repeat(() => terms = (f * g).Terms.Count).Warm;
        double? theirs = Flint.Multiply([.. ring.Variables], left, right, terms);
        Console.WriteLine(
            $"| `{left} · ({right})` | {terms} | {Measurement.Show(ours)} | {(theirs is { } time ? Measurement.Show(time) : "absent")} | {ours / theirs:F2} |");
    }
}
