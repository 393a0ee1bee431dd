using System.Reflection;
using Kronecker.Planning;
using Kronecker.Solving;

namespace Kronecker.Tests;

/// <summary>Makes ideals that try one strategy before all others.</summary>
internal static class Forcing
{
    /// <summary>Every strategy there is, by the property that holds it.</summary>
    public static IReadOnlyDictionary<string, Strategy> All { get; } = typeof(Strategy).Assembly.GetTypes()
        .Where(type => type.IsSubclassOf(typeof(Strategy)))
        .SelectMany(type => type.GetProperties(BindingFlags.Public | BindingFlags.Static))
        .Where(property => property.PropertyType.IsSubclassOf(typeof(Strategy)))
        .ToDictionary(
            property => $"{property.DeclaringType!.Name}.{property.Name}",
            property => (Strategy)property.GetValue(null)!);

    public static Ideal<Polynomial> Forced(this Ideal<Polynomial> ideal, Strategy strategy) =>
        new(ideal.Ring.Zero, Solver.For(ideal.Ring, 1, ideal.Solver.Generators, strategy));

    public static Ideal<Polynomial> Ideal(
        string coefficients, string variables, string generators, MonomialOrder order = default)
    {
        var ring = PolynomialRing.Create(coefficients, variables, order);
        return ring.Ideal(ring.ParseList(generators));
    }
}
