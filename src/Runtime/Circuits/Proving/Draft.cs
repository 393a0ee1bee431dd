using System.Diagnostics;
using Kronecker.Certificates;

namespace Kronecker.Circuits;

/// <summary>
/// A lemma in the making: its claim, less the multiples of facts used so far. It is done when only squares of bits keep
/// that from being zero.
/// </summary>
internal sealed class Draft
{
    private readonly Facts _facts;
    private readonly TermList _claim;
    private readonly TermSum _rest = new();
    private readonly List<Summand> _summands = [];
    private readonly Dictionary<int, TermSum> _squareCofactors = [];
    private Power[] _buffer = [];

    public Draft(Facts facts, TermList claim)
    {
        _facts = facts;
        _claim = claim;
        _rest.AddMultiple(1, [], claim);
    }

    /// <summary>Proves a claim about a variable by replacing all that lies above some wires.</summary>
    public static Fact Prove(Facts facts, TermList claim, int variable, int[] cut)
    {
        Fact definition = facts.DefinitionOf(variable);
        if (definition.Value.Equals(claim))
        {
            return definition;
        }

        Draft draft = new(facts, claim);
        draft.Expand(other => Array.IndexOf(cut, facts.RankOf(other)) < 0);
        return draft.Finish();
    }

    /// <summary>Takes a multiple of a fact from what is left.</summary>
    public void Use(Fact fact, TermList cofactor)
    {
        if (fact.Value.IsZero || cofactor.IsZero)
        {
            return;
        }

        for (int term = 0; term < cofactor.Count; term++)
        {
            _facts.Budget.Spend(16L * fact.Value.Count);
            _rest.AddMultiple(-cofactor.Coefficient(term), cofactor.Monomial(term), fact.Value);
        }

        Note(fact, cofactor);
    }

    /// <summary>Replaces these variables by their meanings, highest rank first, until none is left.</summary>
    public void Expand(Predicate<int> isReplaced)
    {
        while (Highest(isReplaced) is { } variable)
        {
            TermSum quotient = new();
            Power[] divisor = [new Power(variable, 1)];
            for (int term = 0; term < _rest.Count; term++)
            {
                if (!IsZero(term) && _rest.Monomial(term).ExponentOf(variable) > 0)
                {
                    quotient.Add(_rest.Coefficient(term), Monomials.Divide(_rest.Monomial(term), divisor, ref _buffer));
                }
            }

            Use(_facts.DefinitionOf(variable), _facts.Canonical(quotient));
            LowerSquares();
        }
    }

    public Fact Finish()
    {
        LowerSquares();
        Debug.Assert(_facts.Canonical(_rest).IsZero, "A lemma adds up.");
        return new Fact(_claim, _facts.Proof.Add(_claim, Summands()), Unit: 1);
    }

    private Summand[] Summands()
    {
        foreach (KeyValuePair<int, TermSum> entry in _squareCofactors)
        {
            TermList cofactor = _facts.Canonical(entry.Value);
            if (!cofactor.IsZero)
            {
                Note(_facts.SquareOf(entry.Key), cofactor);
            }
        }

        return [.. _summands];
    }

    private void Note(Fact fact, TermList cofactor)
    {
        PolynomialValue scaled = fact.Unit.IsOne ? cofactor : _facts.Netlist.Arithmetic.Normalize(cofactor, fact.Unit);
        _summands.Add(new Summand(fact.Premise, scaled));
    }

    private bool IsZero(int term)
    {
        BigInteger coefficient = _rest.Coefficient(term);
        BigInteger modulus = _facts.Netlist.Modulus;
        return coefficient.IsZero || (!modulus.IsZero && modulus.Divides(coefficient));
    }

    private int? Highest(Predicate<int> isReplaced)
    {
        _facts.Budget.Spend(4L * _rest.Count);
        int? highest = null;
        int highestRank = -1;
        for (int term = 0; term < _rest.Count; term++)
        {
            if (IsZero(term))
            {
                continue;
            }

            foreach (Power power in _rest.Monomial(term))
            {
                if (_facts.RankOf(power.Variable) > highestRank && isReplaced(power.Variable))
                {
                    highest = power.Variable;
                    highestRank = _facts.RankOf(power.Variable);
                }
            }
        }

        return highest;
    }

    /// <summary>Turns each m·v² into m·v, for a bit v, by the multiple m of v² - v.</summary>
    private void LowerSquares()
    {
        int term = 0;
        while (term < _rest.Count)
        {
            if (IsZero(term) || SquaredBit(_rest.Monomial(term)) is not { } bit)
            {
                term++;
                continue;
            }

            _facts.Budget.Spend(32);
            if (!_squareCofactors.TryGetValue(bit, out TermSum? cofactor))
            {
                cofactor = new TermSum();
                _squareCofactors.Add(bit, cofactor);
            }

            BigInteger coefficient = _rest.Coefficient(term);
            _rest.Coefficient(term) = BigInteger.Zero;
            cofactor.Add(coefficient, Monomials.Divide(_rest.Monomial(term), [new Power(bit, 2)], ref _buffer));
            Monomial lower = Monomials.Divide(_rest.Monomial(term), [new Power(bit, 1)], ref _buffer);
            int lowered = _rest.Add(coefficient, lower);

            // The lower term may have been passed, and may hold another square.
            if (lowered < term && SquaredBit(_rest.Monomial(lowered)) is not null)
            {
                term = lowered;
            }
        }
    }

    private int? SquaredBit(Monomial monomial)
    {
        foreach (Power power in monomial)
        {
            if (power.Exponent > 1 && _facts.IsBit(power.Variable))
            {
                return power.Variable;
            }
        }

        return null;
    }
}
