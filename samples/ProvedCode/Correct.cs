using System.Diagnostics;
using System.Numerics;
using Kronecker;

namespace ProvedCode;

[Prove]
internal static class Correct
{
    /// <summary>The greatest common divisor, with Bézout's coefficients.</summary>
    public static (long Gcd, long S, long T) Euclid(long a, long b)
    {
        long r = a, next = b, s = 1, t = 0, u = 0, v = 1;
        while (next != 0)
        {
            Debug.Assert(r == s * a + t * b && next == u * a + v * b);
            long q = r / next;
            (r, next, s, u, t, v) = (next, r - q * next, u, s - q * u, v, t - q * v);
        }

        Debug.Assert(r == s * a + t * b);
        return (r, s, t);
    }

    /// <summary>A cube by finite differences, with no product.</summary>
    public static long Cube(int n)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(n);
        long cube = 0, first = 1, second = 6;
        for (long i = 0; i != n; i++)
        {
            Debug.Assert(cube == i * i * i && first == 3 * i * i + 3 * i + 1 && second == 6 * i + 6);
            cube += first;
            first += second;
            second += 6;
        }

        Debug.Assert(cube == (long)n * n * n);
        return cube;
    }

    /// <summary>A double-width product from three products of halves.</summary>
    public static UInt128 Karatsuba(ulong a, ulong b)
    {
        (ulong a1, ulong a0) = (a >> 32, (uint)a);
        (ulong b1, ulong b0) = (b >> 32, (uint)b);
        UInt128 high = a1 * b1;
        UInt128 low = a0 * b0;
        UInt128 middle = (UInt128)(a1 + a0) * (b1 + b0) - high - low;
        UInt128 product = (high << 64) + (middle << 32) + low;
        Debug.Assert(product == (UInt128)a * b);
        return product;
    }

    /// <summary>(a + bi)(c + di) from three products.</summary>
    public static (int Real, int Imaginary) Gauss(int a, int b, int c, int d)
    {
        int k1 = c * (a + b);
        int k2 = a * (d - c);
        int k3 = b * (c + d);
        (int Real, int Imaginary) product = (k1 - k3, k1 + k2);
        Debug.Assert(product == (a * c - b * d, a * d + b * c));
        return product;
    }

    /// <summary>The product of the matrices (a b; c d) and (e f; g h) from seven products.</summary>
    public static (long, long, long, long) Strassen(long a, long b, long c, long d, long e, long f, long g, long h)
    {
        long m1 = (a + d) * (e + h);
        long m2 = (c + d) * e;
        long m3 = a * (f - h);
        long m4 = d * (g - e);
        long m5 = (a + b) * h;
        long m6 = (c - a) * (e + f);
        long m7 = (b - d) * (g + h);
        (long p, long q, long r, long s) = (m1 + m4 - m5 + m7, m3 + m5, m2 + m4, m1 - m2 + m3 + m6);
        Debug.Assert(p == a * e + b * g && q == a * f + b * h && r == c * e + d * g && s == c * f + d * h);
        return (p, q, r, s);
    }

    /// <summary>The inverse of an odd number modulo 2^32. Each of Newton's steps doubles the correct bits.</summary>
    public static uint Inverse(uint a)
    {
        Proof.Assume(a % 2 == 1);
        uint x = a;
        for (int i = 0; i < 4; i++)
        {
            x *= 2 - a * x;
        }

        Debug.Assert(a * x == 1);
        return x;
    }

    /// <summary>A Fibonacci number. The invariant is Cassini's identity.</summary>
    public static BigInteger Fibonacci(int n)
    {
        BigInteger previous = 1, current = 0;
        for (int i = 0; i < n; i++)
        {
            Debug.Assert(previous * (previous + current) - current * current == (i % 2 == 0 ? 1 : -1));
            (previous, current) = (current, previous + current);
        }

        return current;
    }
}
