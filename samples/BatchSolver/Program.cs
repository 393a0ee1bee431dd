using System.Text;
using BatchSolver;

Arguments arguments;
try
{
    arguments = Arguments.Parse(args);
}
catch (FormatException fault)
{
    Console.Error.WriteLine($"{fault.Message}\n{Arguments.Usage}");
    return 2;
}

if (arguments.Help)
{
    Console.WriteLine(Arguments.Usage);
    return 0;
}

try
{
    using Stream input = arguments.Path is "-" ? Console.OpenStandardInput() : File.OpenRead(arguments.Path);
    using StreamWriter output = new(Console.OpenStandardOutput(), new UTF8Encoding(false)) { NewLine = "\n" };
    return new Batch(arguments.Options).Run(input, output) ? 0 : 1;
}
catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine($"Cannot answer '{arguments.Path}': {fault.Message}");
    return 2;
}
