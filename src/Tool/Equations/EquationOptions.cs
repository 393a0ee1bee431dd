using System.Text.RegularExpressions;

namespace Kronecker.Tool;

/// <summary>The polynomials of a question, and the one that it asks about, if any.</summary>
internal sealed record Equations(Ideal<Polynomial> Ideal, Polynomial? Target);

/// <summary>The arguments and options of a command that reads polynomials, and the reading of them.</summary>
internal sealed partial class EquationOptions
{
    private const int VariablesShown = 40;

    private readonly string _defaultRing;

    private readonly Argument<string[]> _polynomials = new("POLYNOMIALS")
    {
        Description = "Polynomials or equations, or files of them; with none, or -, standard input",
    };

    private readonly Option<string> _ring = new("--ring") { HelpName = "RING" };

    private readonly Option<string> _variables = new("--variables", "--vars")
    {
        Description = "The variables, largest first, such as x,y or x1..x9 (inferred)",
        HelpName = "NAMES",
    };

    private readonly Option<string> _order = new("--order") { Description = "grevlex (the default) or lex" };

    public EquationOptions(Command command, string defaultRing)
    {
        _defaultRing = defaultRing;
        _ring.Description = $"The coefficients, such as Z, Q, GF(7), Z/2^32 or Q[i]/(i^2+1) ({defaultRing})";
        command.Add(_polynomials);
        command.Add(_ring);
        command.Add(_variables);
        command.Add(_order);
    }

    public static IReadOnlyList<string> ReadNames(string names, string context) =>
        InContext(context, () => PolynomialRing.Create("Z", names).Variables);

    public string[] Words(Call call) => call.Arguments.GetValue(_polynomials) ?? [];

    /// <summary>Reads them, and notes in the report all that was assumed.</summary>
    public Equations Read(Call call, string? target = null)
    {
        List<string> notes = [];
        Source? asked = target is null ? null : Open(target, call.Terminal, notes);
        List<Source> sources = [.. WordsOrInput(call).Select(word => Open(word, call.Terminal, notes))];
        MsolveHeader? header = sources is [Source only] ? MsolveHeader.Take(only) : null;
        if (header is null && sources.Find(source => MsolveHeader.Take(source) is not null) is { } headed)
        {
            throw new FormatException($"{headed.Name}: An input file of msolve cannot be joined with other input.");
        }

        PolynomialRing ring = ChooseRing(call, asked is null ? sources : [asked, .. sources], header, notes);
        List<Polynomial> generators = [.. sources.SelectMany(source => Parse(source, ring, call))];
        call.Report.Describe(ring);
        notes.ForEach(call.Report.Note);
        call.Report.Note($"{Phrases.Count(generators.Count, "polynomial")} read");
        return new Equations(ring.Ideal(generators), asked is null ? null : ParseOne(asked, ring, call));
    }

    private static Source Open(string word, Terminal terminal, List<string> notes)
    {
        bool isFile = word == InputFile.StandardInput || File.Exists(word) || FileName().IsMatch(word);
        if (!isFile)
        {
            return new Source(Phrases.Quote(word), word);
        }

        if (word != InputFile.StandardInput && !FileName().IsMatch(word))
        {
            notes.Add($"'{word}' is read as a file");
        }

        var file = InputFile.Read(word, terminal);
        return new Source(file.Name, file.Text);
    }

    private static IReadOnlyList<Polynomial> Parse(Source source, PolynomialRing ring, Call call) =>
        source.Parse(ring, call) is { Count: > 0 } polynomials
            ? polynomials
            : throw new FormatException($"{source.Name}: It holds no polynomials.");

    private static Polynomial ParseOne(Source source, PolynomialRing ring, Call call) =>
        Parse(source, ring, call) is [Polynomial only]
            ? only
            : throw new FormatException($"{source.Name}: The target comes first, and must be one polynomial.");

    private static T InContext<T>(string context, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception fault) when (fault is FormatException or ArgumentException)
        {
            throw new FormatException($"{context}: {fault.Message}", fault);
        }
    }

    private static string Show(IReadOnlyList<string> names) => names.Count switch
    {
        0 => "none",
        <= VariablesShown => string.Join(", ", names),
        _ => $"{string.Join(", ", names.Take(VariablesShown))} and {names.Count - VariablesShown} more",
    };

    private string[] WordsOrInput(Call call)
    {
        if (Words(call) is { Length: > 0 } words)
        {
            return words;
        }

        return call.Terminal.IsInputTyped
            ? throw new FormatException("Give some polynomials, a file of them, or - to type them.")
            : [InputFile.StandardInput];
    }

    private PolynomialRing ChooseRing(Call call, List<Source> sources, MsolveHeader? header, List<string> notes)
    {
        string? givenRing = call.Arguments.GetValue(_ring);
        string? givenNames = call.Arguments.GetValue(_variables);
        string? givenOrder = call.Arguments.GetValue(_order);
        string Origin(string? given, string guess) =>
            given is not null ? "given" : header is not null ? "from msolve's header" : guess;

        MonomialOrder order = Problem.OrderNamed(givenOrder ?? "grevlex")
            ?? throw new FormatException($"--order needs grevlex or lex, not '{givenOrder}'.");
        string coefficients = givenRing ?? header?.Coefficients ?? _defaultRing;
        PolynomialRing Create(string names) =>
            PolynomialRing.Create(coefficients, names, order, gamma: null, call.Options, call.Token);

        PolynomialRing constants = InContext($"The ring '{coefficients}'", () => Create(names: ""));
        string names = givenNames ?? header?.Variables
            ?? string.Join(",", new VariableFinder(sources, constants).Find(notes));
        PolynomialRing ring = InContext("The variables", () => Create(names));
        notes.Insert(0, $"ring {ring.Coefficients} ({Origin(givenRing, "assumed")}); "
            + $"variables {Show(ring.Variables)} ({Origin(givenNames, "inferred")}); "
            + $"order {order.ToString().ToLowerInvariant()} ({(givenOrder is null ? "assumed" : "given")})");
        return ring;
    }

    // No polynomial has a point before a letter.
    [GeneratedRegex(@"^[^\n#]*\.\p{L}\w*$")]
    private static partial Regex FileName();
}
