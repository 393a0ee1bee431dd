#if NET
namespace Kronecker;

// There are no identities, as zero and one depend on a ring that the type does not name.
public sealed partial class Polynomial :
    IPolynomial<Polynomial>,
    IDivisionOperators<Polynomial, Polynomial, Polynomial>,
    IEqualityOperators<Polynomial, Polynomial, bool>
{
    static bool IEqualityOperators<Polynomial, Polynomial, bool>.operator ==(Polynomial? left, Polynomial? right) =>
        Equals(left, right);

    static bool IEqualityOperators<Polynomial, Polynomial, bool>.operator !=(Polynomial? left, Polynomial? right) =>
        !Equals(left, right);
}
#endif
