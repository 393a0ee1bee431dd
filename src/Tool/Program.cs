using System.Text;
using Kronecker.Tool;

UTF8Encoding utf8 = new(encoderShouldEmitUTF8Identifier: false);
Console.OutputEncoding = utf8;
Terminal terminal = new(Console.OpenStandardInput(), Console.Out, Console.Error)
{
    IsInputTyped = !Console.IsInputRedirected,
    ShowsProgress = !Console.IsErrorRedirected,
};
return await Cli.Run(args, terminal);
