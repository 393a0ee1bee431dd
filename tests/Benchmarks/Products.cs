namespace Kronecker.Benchmarks;

/// <summary>Multiplication beside FLINT, on Fateman's dense product and on Monagan and Pearce's sparse one.</summary>
internal static class Products
{
    public static void Run()
    {
        Table.Header("product", "terms", "Kronecker", "FLINT", "our time over FLINT's");
        Compare("x,y,z,t", "(1+x+y+z+t)^20", "(1+x+y+z+t)^20+1");
        Compare("x,y,z,t,u", "(1+x+y+2*z^2+3*t^3+5*u^5)^12", "(1+u+t+2*z^2+3*y^3+5*x^5)^12");
    }

    private static void Compare(string variables, string left, string right)
    {
        var ring = PolynomialRing.Create("Z", variables);
        Polynomial f = ring.Parse(left);
        Polynomial g = ring.Parse(right);
        int terms = 0;
        void Multiply() => terms = (f * g).Terms.Count;

        double ours = Timing.Repeat(Multiply).Warm;
        double? theirs = Flint.Multiply([.. ring.Variables], left, right, terms);
        string theirTime = theirs is null ? "absent" : Measurement.Show(theirs.Value);
        Table.Row($"`{left} · ({right})`", $"{terms}", Measurement.Show(ours), theirTime, $"{ours / theirs:F2}");
    }
}
