using Map = Kronecker.LinearMap<
    Kronecker.PolynomialVector<Kronecker.Polynomial>,
    Kronecker.PolynomialVector<Kronecker.Polynomial>,
    Kronecker.Polynomial>;

namespace Kronecker;

public sealed partial class PolynomialRing
{
    /// <summary>The vector with these components.</summary>
    /// <exception cref="ArgumentException">A component belongs to another ring.</exception>
    public PolynomialVector<Polynomial> Vector(params Polynomial[] components) => new(Zero, components);

    /// <summary>The submodule that these vectors, each of <paramref name="rank"/> components, generate.</summary>
    /// <exception cref="ArgumentException">A generator has another rank or ring.</exception>
    public Submodule<PolynomialVector<Polynomial>, Polynomial> Span(
        int rank, IEnumerable<PolynomialVector<Polynomial>> generators) =>
        new(PolynomialVector<Polynomial>.Zero(Zero, rank), generators);

    /// <summary>
    /// The linear map that takes the basis vectors to these images, each of <paramref name="rank"/> components.
    /// </summary>
    /// <exception cref="ArgumentException">An image has another rank or ring.</exception>
    public Map MapTo(int rank, IEnumerable<PolynomialVector<Polynomial>> images)
    {
        Submodule<PolynomialVector<Polynomial>, Polynomial> image = Span(rank, images);
        return new Map(PolynomialVector<Polynomial>.Zero(Zero, image.Solver.Generators.Count), image);
    }

    /// <summary>The linear map of the matrix with these rows, one for each equation.</summary>
    /// <exception cref="ArgumentException">A row differs in length from the first.</exception>
    public Map Matrix(IEnumerable<IEnumerable<Polynomial>> rows)
    {
        Polynomial[][] entries = Array.ConvertAll(Argument.Copy(rows), row => Argument.Copy(row));
        int width = entries.Length == 0 ? 0 : entries[0].Length;
        int ragged = Array.FindIndex(entries, row => row.Length != width);
        if (ragged >= 0)
        {
            throw new ArgumentException(
                $"Row {ragged} has {entries[ragged].Length} entries, but row 0 has {width}.", nameof(rows));
        }

        PolynomialVector<Polynomial> Column(int index) => Vector(Array.ConvertAll(entries, row => row[index]));
        return MapTo(entries.Length, Enumerable.Range(0, width).Select(Column));
    }
}
