using Kronecker.Limits;
using Kronecker.Polynomials;

namespace Kronecker.Analyzers;

/// <summary>Runs the runtime's parser on constant strings, and places its complaints in the source.</summary>
internal sealed class LiteralChecker(PolynomialRing ring, SemanticModel model, CancellationToken cancellation)
{
    /// <summary>Whether the value is a residue, so that a large power is no fault.</summary>
    public bool IsReduced { get; init; }

    /// <summary>What is wrong with the text that a literal holds; null if no fault is found.</summary>
    public Diagnostic? Check(string text, ExpressionSyntax literal, bool isList)
    {
        try
        {
            Parse(text, isList);
            return null;
        }
        catch (LimitExceededException)
        {
            // Too long to expand while the user types, which is no fault.
            return null;
        }
        catch (ParseException fault)
        {
            return IsReduced && fault.InnerException is LimitExceededException ? null : Describe(fault, literal);
        }
    }

    private void Parse(string text, bool isList)
    {
        SolverOptions limits = new() { MaxSteps = Configuration.DefaultMaxSteps };
        Parser parser = new(ring, text, new Budget(limits, cancellation));
        if (isList)
        {
            _ = parser.ReadList();
        }
        else
        {
            _ = parser.ReadOne();
        }
    }

    private Diagnostic Describe(ParseException fault, ExpressionSyntax literal)
    {
        string title = $"Change to '{fault.Suggestion}'";
        Location? exact = StringLocator.Locate(literal, model, fault.Position, fault.Length);
        if (exact is null)
        {
            // Unlike the bare reason, the message gives the position.
            return Edit.Attach(Descriptors.BadLiteral, literal.GetLocation(), title, edits: [], fault.Message);
        }

        bool isWrittenPlainly = exact.SourceSpan.Length == fault.Length;
        Edit[] edits = fault.Suggestion is { } name && isWrittenPlainly ? [new Edit(exact, name)] : [];
        return Edit.Attach(Descriptors.BadLiteral, exact, title, edits, fault.Reason);
    }
}
