using System.Text.Json.Nodes;

namespace Kronecker.Tool;

/// <summary>How many problems were answered, were malformed, and passed a limit.</summary>
internal sealed record Tally(int Answered, int Faulty, int Stopped)
{
    public bool IsEmpty => Answered + Faulty + Stopped == 0;
}

/// <summary>Answers each problem of a file. A bad one gets an error of its own, and the run goes on.</summary>
internal sealed class Batch(SolverOptions options)
{
    public Tally Run(string text, TextWriter output)
    {
        List<Entry> entries = ProblemFile.Split(text);
        int faulty = 0;
        int stopped = 0;
        foreach (Entry entry in entries)
        {
            JsonObject answer = new() { ["id"] = null };
            try
            {
                Solve(entry, answer);
            }
            catch (LimitExceededException stop)
            {
                stopped++;
                Complain(entry, answer, stop);
            }
            catch (Exception fault) when (fault is FormatException or ArgumentException
                or NotSupportedException or InvalidOperationException)
            {
                faulty++;
                Complain(entry, answer, fault);
            }

            output.WriteLine(answer.ToJsonString(JsonText.Readable));
            output.Flush();
        }

        return new Tally(entries.Count - faulty - stopped, faulty, stopped);
    }

    private static void Complain(Entry entry, JsonObject answer, Exception fault) =>
        answer["error"] = answer["id"] is null ? $"Line {entry.Line}: {fault.Message}" : fault.Message;

    private void Solve(Entry entry, JsonObject answer)
    {
        if (entry.Fault is not null)
        {
            throw new FormatException(entry.Fault);
        }

        JsonObject fields = Problem.ReadFields(entry.Json);
        answer["id"] = fields["id"]?.DeepClone();
        new Tasks(new Problem(fields), options, answer).Solve();
    }
}
