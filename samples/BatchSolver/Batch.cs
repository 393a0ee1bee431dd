using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Kronecker;

namespace BatchSolver;

/// <summary>Answers each line of a file. A bad line gets an error of its own, and the run goes on.</summary>
internal sealed class Batch(SolverOptions options)
{
    private static readonly JsonSerializerOptions Readable =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>Returns whether every problem was answered.</summary>
    public bool Run(Stream input, TextWriter output)
    {
        bool allAnswered = true;
        int number = 0;
        foreach (string line in Lines.Read(input))
        {
            number++;
            if (!string.IsNullOrWhiteSpace(line))
            {
                JsonObject answer = Answer(line, number);
                allAnswered &= !answer.ContainsKey("error");
                output.WriteLine(answer.ToJsonString(Readable));
                output.Flush();
            }
        }

        return allAnswered;
    }

    private JsonObject Answer(string line, int number)
    {
        JsonObject answer = new() { ["id"] = null };
        try
        {
            JsonObject fields = Problem.ReadFields(line);
            answer["id"] = fields["id"]?.DeepClone();
            new Tasks(new Problem(fields), options, answer).Solve();
        }
        catch (Exception fault)
            when (fault is FormatException or ArgumentException or LimitExceededException or NotSupportedException
                or InvalidOperationException)
        {
            answer["error"] = answer["id"] is null ? $"Line {number}: {fault.Message}" : fault.Message;
        }

        return answer;
    }
}
