// The evaluator holds every module over the untyped Polynomial, whatever its generated classes are.
global using UntypedMap = Kronecker.LinearMap<
    Kronecker.PolynomialVector<Kronecker.Polynomial>,
    Kronecker.PolynomialVector<Kronecker.Polynomial>,
    Kronecker.Polynomial>;
global using UntypedSpan = Kronecker.Submodule<Kronecker.PolynomialVector<Kronecker.Polynomial>, Kronecker.Polynomial>;
global using UntypedVector = Kronecker.PolynomialVector<Kronecker.Polynomial>;
