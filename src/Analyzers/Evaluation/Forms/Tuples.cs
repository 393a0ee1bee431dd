using System.Globalization;

namespace Kronecker.Analyzers;

/// <summary>
/// Evaluates tuples. One is held as a frozen <see cref="KnownList"/>: it is copied wherever it goes, and a write to a
/// part counts as a write to the variable.
/// </summary>
internal sealed class Tuples(Algebra algebra)
{
    private const string PartPrefix = "Item";

    /// <summary>The part that a field stands for, whatever name it goes by.</summary>
    public static Recipe Part(IOperation tuple, IFieldSymbol field)
    {
        int number = int.Parse(field.Name.Substring(PartPrefix.Length), CultureInfo.InvariantCulture);
        return new Recipe([tuple], values => (values[0] as KnownList)?.Items.ElementAtOrDefault(number - 1));
    }

    public Recipe? RecipeFor(IOperation operation) => operation switch
    {
        ITupleOperation literal => new Recipe(literal.Elements, parts => new KnownList(parts, isFrozen: true)),
        IFieldReferenceOperation { Field.CorrespondingTupleField: { } field, Instance: { } tuple } =>
            Part(tuple, field),
        IConversionOperation { Operand.Type: { IsTupleType: true } from, Type: { IsTupleType: true } to } cast =>
            new Recipe([cast.Operand], values => Convert(values[0], from, to, cast)),
        _ => null,
    };

    /// <summary>What a deconstruction puts into its local, given the value of its source.</summary>
    public object? Take(Deconstruction deconstruction, object whole)
    {
        object value = whole;
        ITypeSymbol? type = deconstruction.Source.Type;
        foreach (int index in deconstruction.Path)
        {
            // Anything else is taken apart by a method.
            if (type is not INamedTypeSymbol { IsTupleType: true } tuple
                || value is not KnownList parts
                || index >= parts.Items.Length)
            {
                return null;
            }

            value = parts.Items[index];
            type = tuple.TupleElements[index].Type;
        }

        return type is null ? null : Convert(value, type, deconstruction.Local.Type, deconstruction.Source);
    }

    // The tree does not show the conversions of the parts, unless the tuple is a literal.
    private object? Convert(object value, ITypeSymbol from, ITypeSymbol to, IOperation place)
    {
        CommonConversion conversion = place.SemanticModel!.Compilation.ClassifyCommonConversion(from, to);
        if (conversion.IsIdentity)
        {
            return value;
        }

        if (from is not INamedTypeSymbol { IsTupleType: true, TupleElements: var sources }
            || to is not INamedTypeSymbol { IsTupleType: true, TupleElements: var targets })
        {
            return algebra.Convert(conversion, to, value);
        }

        if (!conversion.Exists || value is not KnownList { Items: var parts })
        {
            return null;
        }

        object? ConvertPart(object part, int index) => Convert(part, sources[index].Type, targets[index].Type, place);

        object[] converted = [.. parts.Select(ConvertPart).OfType<object>()];
        return converted.Length == parts.Length ? new KnownList(converted, isFrozen: true) : null;
    }
}
