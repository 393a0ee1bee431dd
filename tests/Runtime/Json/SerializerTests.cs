#if !PORTABLE
using System.Reflection;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using static Kronecker.Tests.Zxyz;

namespace Kronecker.Tests;

public class SerializerTests
{
    private static readonly JsonSerializerOptions Readable =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private static readonly PolynomialRing Lex = PolynomialRing.Create("Q", "u,α", MonomialOrder.Lex, gamma: 3);
    private static readonly NumberField Golden = NumberField.Create("Q[a]/(a^2 - 5)");

    public static TheoryData<string> Resolvers => ["reflection", "web", "context", "chain"];

    [Theory]
    [MemberData(nameof(Resolvers))]
    public void Every_stored_type_comes_back(string resolver)
    {
        Everything sent = new()
        {
            Fraction = new Rational(7, 3),
            Maybe = new Rational(-BigInteger.Pow(10, 30), 7),
            Typed = x * y - 3,
            AsBase = z,
            List = [x, 0, y * y + 1],
            ByPolynomial = { [x + 1] = new Pair(y, 2) },
            ByFraction = { [new Rational(1, 2)] = Lex.Parse("u/2 + α^2"), [3] = x.ToUntyped() },
            OfAnyRank = Ideal(x, y).Syzygies().Generators[0],
            UntypedVector = Lex.Vector(),
            Ideal = Ideal(x, 0, x),
            UntypedIdeal = Lex.Ideal(),
            Span = Pair.Span(new Pair(x, y)),
            Syzygies = Ideal(x, y, z).Syzygies(),
            UntypedSpan = Lex.Span(2, []),
            Ring = Lex,
            Coefficients = Golden.Integers,
            Field = Golden,
            Number = Golden.Parse("(1 + a)/3"),
            Proof = Ideal(4 * x).Membership(2 * x).Certify(),
            ByResidue = { [Circle.x * Circle.x] = Kyber.x.Pow(-1) },
            UntypedResidue = Kyber.x.ToUntyped(),
            Quotient = Circle.UntypedRing,
            QuotientIdeal = Circle.Ideal(Circle.x, 0),
            UntypedQuotientIdeal = Circle.UntypedRing.Ideal(Circle.y.ToUntyped()),
        };

        JsonSerializerOptions options = OptionsOf(resolver);
        Everything received = JsonSerializer.Deserialize<Everything>(JsonSerializer.Serialize(sent, options), options)!;

        Assert.All(
            typeof(Everything).GetProperties(),
            property => Assert.Equal(property.GetValue(sent), property.GetValue(received)));
        Assert.Equal(sent.Ideal.Generators, received.Ideal!.Generators);
        Assert.Equal(3, received.UntypedIdeal!.Ring.Gamma);
    }

    [Theory]
    [InlineData("Z/12")]
    [InlineData("Z_(5)")]
    [InlineData("Z[a]/(a^2 + 5)")]
    [InlineData("Q[a]/(a^2 + 5)")]
    [InlineData("GF(7)[a]/(a^2 + 1)")]
    public void Random_polynomials_come_back(string coefficients)
    {
        var ring = PolynomialRing.Create(coefficients, "e,x", MonomialOrder.Lex);
        Some.Polynomial(ring, coefficient: Some.Integer(200)).Array[0, 3].ForAll(
            list => Assert.Equal(list, JsonSerializer.Deserialize<Polynomial[]>(JsonSerializer.Serialize(list))),
            cases: 30);
    }

    [Fact]
    public void The_stored_forms_of_quotients_are_fixed()
    {
        const string Cover = """{"coefficients":"GF(3329)","variables":["x"],"order":"grevlex"}""";
        const string Ring = $$"""{"ring":{{Cover}},"relations":["x^256 + 1"]}""";
        Assert.Equal("\"x + 1\"", Write(Kyber.x + 1));
        Assert.Equal(Ring, Write(Kyber.UntypedRing));
        Assert.Equal($$"""{"ring":{{Ring}},"value":"x"}""", Write(Kyber.x.ToUntyped()));
        Assert.Equal("""{"generators":["x"]}""", Write(Kyber.Ideal(Kyber.x)));
        Assert.Contains("\"Cofactors\":[\"x\"]", Write(Circle.Ideal(Circle.z).Membership(Circle.x * Circle.z)));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<Kyber>("\"y\""));
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize<QuotientRing>(Ring.Replace("x^", "y^")));
        Assert.Throws<NotSupportedException>(() => JsonSerializer.Deserialize<QuotientMembership<Kyber>>("{}"));
    }

    [Fact]
    public void The_stored_forms_are_fixed()
    {
        const string Ring = """{"coefficients":"Q","variables":["u","α"],"order":"lex","gamma":3}""";
        Assert.Equal("\"7/3\"", Write(new Rational(7, 3)));
        Assert.Equal("""["x + 1","0"]""", Write(new Pair(x + 1, 0)));
        Assert.Equal("""{"generators":["x","2"]}""", Write(Ideal(x, 2)));
        Assert.Equal("""{"rank":2,"generators":[["x","2"]]}""", Write(Pair.Span(new Pair(x, 2))));
        Assert.Equal($$"""{"ring":{{Ring}},"value":"1/2*u"}""", Write(Lex.Parse("u/2")));
        Assert.Equal("""{"field":"Q[a]/(a^2 - 5)","value":"a"}""", Write(Golden.Parse("a")));
    }

    [Fact]
    public void The_fast_path_of_a_context_writes_the_same()
    {
        const string Expected = """{"F":"x - 1","V":["y","2"],"More":["z"],"None":null}""";
        Plain plain = new(x - 1, new Pair(y, 2), [z], null);
        Assert.Equal(Expected, JsonSerializer.Serialize(plain, FullContext.Default.Plain));
        Assert.Equal(Expected, JsonSerializer.Serialize(plain, WritingContext.Default.Plain));
        Assert.Equal("\"x\"", JsonSerializer.Serialize(x, WritingContext.Default.Renamed));
        Assert.Equal(plain.V, JsonSerializer.Deserialize(Expected, FullContext.Default.Plain)!.V);
    }

    [Theory]
    [MemberData(nameof(Resolvers))]
    public void A_converter_on_the_class_is_the_one_used(string resolver)
    {
        JsonSerializerOptions options = OptionsOf(resolver);
        Assert.Equal("2", JsonSerializer.Serialize(WithOwnConverter.t.Pow(2), options));
        Assert.Equal(Around<int>.Inner.t, JsonSerializer.Deserialize<Around<int>.Inner>("\"t\"", options));
    }

    [Fact]
    public void A_number_is_read_exactly() => Assert.Equal(
        [new Rational(1, 10), -2500, 3], JsonSerializer.Deserialize<Rational[]>("[0.1, -2.5e3, 3]")!);

    [Theory]
    [InlineData(typeof(Rational), "\"1/0\"", "divides by zero")]
    [InlineData(typeof(Rational), "null", "must be a string")]
    [InlineData(typeof(Rational), """{"Numerator":7}""", "must be a string")]
    [InlineData(typeof(Zxyz), "{}", "must be a string")]
    [InlineData(typeof(Zxyz), "\"w\"", "not a variable")]
    [InlineData(typeof(Zxyz), "\"(x+1)^3000\"", "expands to more")]
    [InlineData(typeof(Polynomial), "\"x\"", "has no 'ring'")]
    [InlineData(typeof(Pair), """["x"]""", "must have 2 components")]
    [InlineData(typeof(Pair), """["x",null]""", "must be a string")]
    [InlineData(typeof(Submodule<Pair, Zxyz>), """{"rank":3,"generators":[]}""", "must be 2")]
    [InlineData(typeof(Submodule<PolynomialVector<Zxyz>, Zxyz>), """{"rank":2000000000}""", "expands to more")]
    [InlineData(typeof(PolynomialRing), """{"coefficients":"Z","variables":["x","x"],"order":"lex"}""", "twice")]
    [InlineData(typeof(Certificate), "{}", "has no 'format'")]
    public void Bad_input_is_refused_with_its_cause(Type type, string json, string cause) =>
        Assert.Contains(cause, Assert.Throws<JsonException>(() => JsonSerializer.Deserialize(json, type)).Message);

    [Fact]
    public void An_answer_is_written_for_yes_and_for_no()
    {
        const string Yes = """{"IsMember":true,"Cofactors":["y"],"Target":"4*x*y","Modulus":null,"Reason":null,""";
        const string No = """{"isMember":false,"cofactors":null,"target":"2*x","modulus":"4","reason":"it holds""";
        Membership<Zxyz> yes = Ideal(4 * x).Membership(4 * x * y);
        Assert.StartsWith(Yes, JsonSerializer.Serialize(yes, FullContext.Default.MembershipZxyz));
        Assert.StartsWith(No, JsonSerializer.Serialize<Answer>(Ideal(4 * x).Membership(2 * x), OptionsOf("web")));
    }

    [Fact]
    public void A_result_is_written_and_says_what_to_store_in_its_place()
    {
        LinearMap<Pair, Pair, Zxyz> map = Pair.MapTo(new Pair(x, 0), new Pair(0, y));
        (object Value, string Written, string Advice)[] results =
        [
            (Ideal(x).Membership(y), "\"IsMember\":false", "Certify"),
            (map.Solve(new Pair(x, y)), "\"Value\":[\"1\",\"1\"]", "Certify"),
            (map.Solve(new Pair(y, x)), "\"IsSolvable\":false", "Certify"),
            (map, "[[\"x\",\"0\"],[\"0\",\"y\"]]", "MapTo"),
            (Ideal(x).Membership(x).Certify().Verify(), "{\"IsValid\":true,\"Flaw\":null}", "Verify"),
            (Ideal(x * x).Primality(), "\"Witness\":[\"x\",\"x\"]", "Primality"),
            ((2 * x * x).Factor(), "\"2\",\"Factors\":[{\"Factor\":\"x\",\"Exponent\":2}]", "list of polynomials"),
            ((-3 * y).Terms[0], "\"-3\",\"Degree\":1,\"RootExponent\":0,\"Exponents\":[0,1,0]", "Terms"),
            (Ideal(x - 3, y, z).Solutions()[0], "{\"x\":\"3\",\"y\":\"0\",\"z\":\"0\"}", "solve it again"),
            (Ideal(2 * x - 1, y, z).RealSolutions()[0], "\"x\":{\"Value\":\"0.5\",\"Box\":{", "solve it again"),
            (Ideal(x * x + 1, y, z).ComplexSolutions()[1], "\"Value\":\"i\",\"Real\":{", "solve it again"),
            (Ideal(x, y, z).RealSolutions()[0].Box(x), "{\"Lower\":\"0\",\"Upper\":\"0\"}", "Rational"),
            ((Bound)12, "\"Value\":\"12\"", "Rational"),
            (RestrictedPowerSeries.From(x, 3, 2), "\"Prime\":\"3\",\"Precision\":2", "From"),
            (Golden.PrimesAbove(2)[0], "\"ResidueDegree\":2", "PrimesAbove"),
            (Golden.InfinitePlaces[0], "real place 0", "InfinitePlaces"),
        ];
        Assert.All(results, result =>
        {
            string json = Write(result.Value);
            Assert.Contains(result.Written, json);
            Type type = result.Value.GetType();
            Exception refusal = Assert.Throws<NotSupportedException>(() => JsonSerializer.Deserialize(json, type));
            Assert.Contains(result.Advice, refusal.Message);
        });
    }

    [Fact]
    public void An_untyped_polynomial_is_no_key() => Assert.Contains(
        "list of pairs",
        Assert.Throws<NotSupportedException>(() => Write(new Dictionary<Polynomial, int> { [Lex.One] = 1 })).Message);

    [Fact]
    public void Every_public_value_has_a_converter_or_is_plain_data()
    {
        Type[] plumbing = [typeof(Attribute), typeof(Exception), typeof(Enum), typeof(JsonConverter)];
        IEnumerable<string> without = typeof(Rational).Assembly.GetExportedTypes()
            .Where(type => !type.IsInterface && !(type.IsAbstract && type.IsSealed))
            .Where(type => !plumbing.Any(type.IsSubclassOf))
            .Where(type => type.GetCustomAttribute<JsonConverterAttribute>(inherit: false) is null)
            .Select(type => type.Name);
        Assert.Equal([nameof(SolverOptions), nameof(SolverProgress)], without.Order());

        SolverOptions options = new() { MaxSteps = 5, Timeout = TimeSpan.FromSeconds(2), MaxThreads = 3 };
        Assert.Equal(options, JsonSerializer.Deserialize<SolverOptions>(Write(options)));
        Assert.Throws<NotSupportedException>(() => JsonSerializer.Deserialize<SolverProgress>("{}"));
    }

    private static string Write(object value) => JsonSerializer.Serialize(value, Readable);

    private static JsonSerializerOptions OptionsOf(string resolver) => resolver switch
    {
        "reflection" => JsonSerializerOptions.Default,
        "web" => JsonSerializerOptions.Web,
        "context" => FullContext.Default.Options,
        _ => new JsonSerializerOptions(JsonSerializerDefaults.Web) { TypeInfoResolverChain = { FullContext.Default } },
    };
}
#endif
