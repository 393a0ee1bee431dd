using System.Text;
using BatchSolver;
using Kronecker.Tool;

const int Success = 0;
const int SomeUnanswered = 1;
const int CannotRun = 2;

Arguments arguments;
try
{
    arguments = Arguments.Parse(args);
}
catch (FormatException fault)
{
    Console.Error.WriteLine($"{fault.Message}\n{Arguments.Usage}");
    return CannotRun;
}

if (arguments.Help)
{
    Console.WriteLine(Arguments.Usage);
    return Success;
}

try
{
    using Stream input = arguments.Path is "-" ? Console.OpenStandardInput() : File.OpenRead(arguments.Path);
    using MemoryStream bytes = new();
    input.CopyTo(bytes);
    using StreamWriter output = new(Console.OpenStandardOutput(), new UTF8Encoding(false)) { NewLine = "\n" };
    Tally tally = new Batch(arguments.Options).Run(SavedText.Decode(bytes.ToArray()), output);
    if (tally.IsEmpty)
    {
        Console.Error.WriteLine($"'{arguments.Path}' holds no problems.");
    }

    return tally.Faulty + tally.Stopped == 0 ? Success : SomeUnanswered;
}
catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"Cannot answer '{arguments.Path}': {fault.Message}");
    return CannotRun;
}
