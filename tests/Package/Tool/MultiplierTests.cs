using System.Text;
using System.Text.Json.Nodes;
using Kronecker.Tool;

namespace Kronecker.Tests;

public class MultiplierTests
{
    private const string And = "aag 3 2 0 1 1\n2\n4\n6\n6 2 4\n";

    [Theory]
    [InlineData(4, 4, new[] { 0, 1, 2, 3, 4, 5, 6, 7 })]
    [InlineData(4, 4, new[] { 0, 2, 4, 6, 1, 3, 5, 7 })]
    [InlineData(4, 4, new[] { 3, 2, 1, 0, 7, 6, 5, 4 })]
    [InlineData(2, 5, new[] { 0, 1, 2, 3, 4, 5, 6 })]
    [InlineData(3, 5, new[] { 0, 7, 2, 5, 1, 6, 3, 4 })]
    public void The_layout_is_found(int aBits, int bBits, int[] places)
    {
        foreach (bool isSigned in (bool[])[false, true])
        {
            var circuit = TestCircuit.Multiplier(aBits, bBits, isSigned, places);
            string[] words = ["multiplier", "-", "--json", .. isSigned ? (string[])["--signed"] : []];
            var binary = ToolRun.On(circuit.Binary(), words);
            ToolRun[] runs = [binary, ToolRun.On(circuit.WithOutputsReversed().Ascii(), words)];
            Assert.All(runs, run => Assert.Equal(0, run.ExitCode));
            Assert.All(runs, run => Assert.Equal(places, Places(run, "a").Concat(Places(run, "b"))));
        }
    }

    [Theory]
    [InlineData(false, "for a = 255 and b = 255 it gives 65024, and a*b is 65025")]
    [InlineData(true, "for a = -1 and b = -1 it gives 0, and a*b is 1")]
    public void A_fault_on_one_input_is_found(bool isSigned, string expected)
    {
        byte[] file = TestCircuit.Multiplier(8, 8, isSigned).WithFault().Binary();
        var run = ToolRun.On(file, ["multiplier", "-", .. isSigned ? (string[])["--signed"] : []]);
        Assert.Equal((1, $"no: {expected}"), (run.ExitCode, run.Answer));
    }

    [Fact]
    public void The_other_sign_is_suggested() => Assert.Contains(
        "try --signed", ToolRun.On(TestCircuit.Multiplier(4, 4, isSigned: true).Binary(), "multiplier", "-").Output);

    [Fact]
    public void A_short_product_is_said_to_be_one() => Assert.Equal(
        "yes: it gives a*b modulo 2^4 for all inputs",
        ToolRun.On(TestCircuit.Multiplier(4, 4, bits: 4).Binary(), "multiplier", "-").Answer);

    [Theory]
    [InlineData("a[0] a[2] a[1] b[0] b[1] b[2]", 0)]
    [InlineData("a[0] a[1] a[2] b[0] b[1] b[2]", 1)]
    public void Names_are_believed(string names, int exitCode)
    {
        string symbols = string.Concat(names.Split(' ').Select((name, input) => $"i{input} {name}\n"));
        string file = TestCircuit.Multiplier(3, 3, places: [0, 2, 1, 3, 4, 5]).Ascii() + symbols + "c\nany text\n";
        Assert.Equal(exitCode, ToolRun.On(file, "multiplier", "-").ExitCode);
    }

    [Fact]
    public void An_ascii_file_may_be_saved_in_any_way()
    {
        string file = TestCircuit.Multiplier(2, 2).Ascii();
        var clean = ToolRun.On(file, "multiplier", "-");
        Assert.Equal(0, clean.ExitCode);
        Assert.All(ToolRun.Savings(file), saved => Assert.Equal(clean, ToolRun.On(saved, "multiplier", "-")));
    }

    [Theory]
    [InlineData("", "line 1: The file is empty")]
    [InlineData("module m;", "line 1: An AIGER file starts with")]
    [InlineData("aag 3 2 0 1", "line 1: The header needs five numbers")]
    [InlineData("aag 3 2 1 1 0\n2\n4\n6 2\n6\n", "line 1: The circuit has latches")]
    [InlineData("aag 3 2 0 1 1 1\n", "line 1: Bad states")]
    [InlineData("aag 2 2 0 1 1\n", "line 1: The header has 3 inputs and gates")]
    [InlineData("aag 3 2 0 1 1\n2\n2\n", "line 3: Literal 2 is defined twice")]
    [InlineData("aag 3 2 0 1 1\n2\n5\n", "line 3: An input or a gate needs an even literal")]
    [InlineData("aag 3 2 0 1 1\n2\n4\n8\n", "line 4: Literal 8 is above 7")]
    [InlineData("aag 3 2 0 1 1\n2\n4\n6\n", "line 4: The file ends here, before gate 0")]
    [InlineData("aag 4 2 0 1 1\n2\n4\n6\n6 2 8\n", "line 5: No input or gate defines literal 8")]
    [InlineData("aag 4 2 0 1 2\n2\n4\n6\n6 2 8\n8 6 4\n", "line 6: This gate is part of a cycle")]
    [InlineData(And + "8 2 4\n", "line 6: Expected a name")]
    [InlineData(And + "i2 c\n", "line 6: There is no input 2")]
    [InlineData("aig 3 2 0 1 1\n6\n\u0002", "byte 17: The file ends here")]
    [InlineData("aig 3 2 0 1 1\n6\n\u0002\u0009", "byte 17: Gate 0 reads itself, or a literal below 0")]
    [InlineData("aig 3 2 0 1 1\r\n6\r\n\u0002\u0002", "line 1: This binary file has been saved as text")]
    public void An_error_names_the_place(string file, string reason) =>
        ToolRun.On(file, "multiplier", "-").AssertRefused($"standard input, {reason}");

    [Fact]
    public void The_size_limit_holds_before_anything_is_allocated() =>
        ToolRun.On("aig 2000000000 2 0 1 1999999998\n", "multiplier", "-").AssertRefused("100000 inputs and gates", 3);

    [Fact]
    public void The_longest_chain_is_read_in_the_worst_order()
    {
        const int Last = AigerHeader.MaxWires;
        IEnumerable<string> gates = Enumerable.Range(3, Last - 2).Reverse().Select(w => $"{2 * w} {2 * w - 2} 2\n");
        string file = $"aag {Last} 2 0 1 {Last - 2}\n2\n4\n{2 * Last}\n{string.Concat(gates)}";
        Aig circuit = Read(Encoding.ASCII.GetBytes(file));
        Assert.Equal([0b1000UL], circuit.Simulate([0b1010, 0b1100]));
    }

    [Fact]
    public void A_damaged_file_is_refused_or_gets_the_verdict_of_trying_all_inputs()
    {
        Random random = new(22);
        var circuit = TestCircuit.Multiplier(2, 3);
        byte[][] files = [circuit.Binary(), Encoding.ASCII.GetBytes(circuit.Ascii() + "i0 x\nc\n")];
        int[] outcomes = new int[4];
        for (int round = 0; round < 3000; round++)
        {
            byte[] damaged = Damage(files[round % 2], random);
            var run = ToolRun.On(damaged, "multiplier", "-", "--json");
            outcomes[run.ExitCode]++;
            if (run.ExitCode < 2)
            {
                Assert.Equal(run.ExitCode == 0, Multiplies(Read(damaged), run));
            }
            else
            {
                Assert.Matches(@"^kronecker: standard input, (line|byte) \d+: [^\n]+\n$", run.Error);
            }
        }

        Assert.All(outcomes[..3], count => Assert.InRange(count, 20, 3000));
    }

    private static Aig Read(byte[] file) => AigerReader.Read(new InputFile("file", file));

    private static int[] Places(ToolRun run, string word) =>
        [.. run.Json["layout"]![word]!.AsArray().Select(place => (int)place!)];

    private static bool Multiplies(Aig circuit, ToolRun run)
    {
        static long Value(ulong[] bits, int[] places) => places.Select((at, i) => (long)(bits[at] & 1) << i).Sum();

        (int[] a, int[] b, int[] product) = (Places(run, "a"), Places(run, "b"), Places(run, "product"));
        return Enumerable.Range(0, 1 << circuit.InputCount).All(all =>
        {
            ulong[] inputs = [.. Enumerable.Range(0, circuit.InputCount).Select(input => (ulong)(all >> input) & 1)];
            long expected = Value(inputs, a) * Value(inputs, b) % (1L << product.Length);
            return expected == Value(circuit.Simulate(inputs), product);
        });
    }

    private static byte[] Damage(byte[] file, Random random)
    {
        ReadOnlySpan<byte> likely = "0123456789 \n-c"u8;
        int at = random.Next(file.Length);
        byte other = random.Next(2) == 0 ? (byte)random.Next(256) : likely[random.Next(likely.Length)];
        return random.Next(6) switch
        {
            0 => file[..at],
            1 => [.. file[..at], .. file[(at + 1)..]],
            2 => [.. file[..at], other, .. file[at..]],
            3 => [.. file[..at], .. file[random.Next(file.Length)..]],
            4 => [.. file[..at], (byte)(file[at] ^ 1), .. file[(at + 1)..]],
            _ => [.. file[..at], other, .. file[(at + 1)..]],
        };
    }
}
