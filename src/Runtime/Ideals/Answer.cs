using System.Collections.ObjectModel;
using Kronecker.Solving;

namespace Kronecker;

/// <summary>
/// What the answers to a membership question and to a linear system share. Immutable and thread-safe.
/// </summary>
public abstract partial class Answer
{
    private readonly Solver _span;
    private readonly VectorValue _target;

    private protected Answer(Solver span, VectorValue target, Decision decision)
    {
        _span = span;
        _target = target;
        Decision = decision;
    }

    /// <summary>
    /// Where a "no" fails: 0 if it does over Q, and otherwise an n &gt; 1 modulo which it does. Null for a "yes".
    /// </summary>
    public BigInteger? Modulus => Decision.Modulus;

    /// <summary>
    /// For some answers "no", a value for each of the ring's variables at which every generator is zero and the target
    /// is not; otherwise null. A circuit that is refuted always has one: an input on which it fails, with all its
    /// wires.
    /// </summary>
    public IReadOnlyList<BigInteger>? Counterexample => field ??= Decision.Point is { } point ? ValuesAt(point) : null;

    /// <summary>
    /// Whether the answer is "yes", but no cofactors stay within γ. Those given are exact all the same.
    /// </summary>
    public bool ExceedsGamma => Decision.ExceedsGamma;

    /// <summary>
    /// For the classical method, its steps, one a line: δ, each local identity, their combination, and the degree
    /// beside its bound. Otherwise null.
    /// </summary>
    public string? Account => Decision.Account;

    private protected Decision Decision { get; }

    private protected string Reason => Decision.Reason(_span.Ring.Coefficients);

    private protected string PrintedTarget => Print(_target);

    /// <summary>
    /// A proof of this answer that can be checked and saved. For a "no" this computes a basis where the target fails.
    /// </summary>
    public Certificate Certify(SolverOptions? options = null, CancellationToken cancellationToken = default) =>
        new(Certification.Of(_span, _target, Decision, new Budget(options, cancellationToken)));

    /// <summary>The identity that proves a "yes", or the reason for a "no".</summary>
    public override string ToString()
    {
        if (Decision.Cofactors is not { } cofactors)
        {
            return $"{PrintedTarget} is not a member: {Reason}";
        }

        IEnumerable<string> products = cofactors.Zip(_span.Generators, PrintProduct);
        return $"{PrintedTarget} = {string.Join(" + ", products.DefaultIfEmpty(PrintedTarget))}";
    }

    /// <summary>
    /// The point with 0 for the variables that play no part, and with residues that are not negative.
    /// </summary>
    private ReadOnlyCollection<BigInteger> ValuesAt(BigInteger[] point)
    {
        BigInteger modulus = _span.Ring.Coefficients.Characteristic;
        var values = new BigInteger[_span.Ring.Variables.Count];
        for (int variable = 0; variable < point.Length; variable++)
        {
            values[variable] = modulus.IsZero ? point[variable] : point[variable].Mod(modulus);
        }

        return Array.AsReadOnly(values);
    }

    private string PrintProduct(PolynomialValue cofactor, VectorValue generator)
    {
        string factor = generator.Count == 1 ? $"({Print(generator)})" : Print(generator);
        return $"({Print([cofactor])})*{factor}";
    }

    private string Print(VectorValue vector) =>
        vector is [var only] ? Printer.Print(only, _span.Ring.Symbols) : Printer.Print(vector, _span.Ring.Symbols);
}
