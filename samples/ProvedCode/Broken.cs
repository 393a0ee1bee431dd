using System.Diagnostics;
using System.Numerics;
using Kronecker;

namespace ProvedCode;

// Each method has one mistake. Remove the pragma to see the arguments on which it fails.
#pragma warning disable KRN031

[Prove]
internal static class Broken
{
    /// <summary>One sign is wrong.</summary>
    public static (long Gcd, long S, long T) Euclid(long a, long b)
    {
        long r = a, next = b, s = 1, t = 0, u = 0, v = 1;
        while (next != 0)
        {
            Debug.Assert(r == s * a + t * b && next == u * a + v * b);
            long q = r / next;
            (r, next, s, u, t, v) = (next, r - q * next, u, s - q * u, v, t + q * v);
        }

        return (r, s, t);
    }

    /// <summary>Two additions are in the wrong order.</summary>
    public static long Cube(int n)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(n);
        long cube = 0, first = 1, second = 6;
        for (long i = 0; i != n; i++)
        {
            Debug.Assert(cube == i * i * i && first == 3 * i * i + 3 * i + 1 && second == 6 * i + 6);
            first += second;
            cube += first;
            second += 6;
        }

        return cube;
    }

    /// <summary>The sums of halves have 33 bits, so their product overflows a ulong.</summary>
    public static UInt128 Karatsuba(ulong a, ulong b)
    {
        (ulong a1, ulong a0) = (a >> 32, (uint)a);
        (ulong b1, ulong b0) = (b >> 32, (uint)b);
        UInt128 high = a1 * b1;
        UInt128 low = a0 * b0;
        UInt128 middle = (a1 + a0) * (b1 + b0) - high - low;
        UInt128 product = (high << 64) + (middle << 32) + low;
        Debug.Assert(product == (UInt128)a * b);
        return product;
    }

    /// <summary>A difference is the wrong way round.</summary>
    public static (int Real, int Imaginary) Gauss(int a, int b, int c, int d)
    {
        int k1 = c * (a + b);
        int k2 = a * (c - d);
        int k3 = b * (c + d);
        (int Real, int Imaginary) product = (k1 - k3, k1 + k2);
        Debug.Assert(product == (a * c - b * d, a * d + b * c));
        return product;
    }

    /// <summary>One of the seven products is left out of a sum.</summary>
    public static (long, long, long, long) Strassen(long a, long b, long c, long d, long e, long f, long g, long h)
    {
        long m1 = (a + d) * (e + h);
        long m2 = (c + d) * e;
        long m3 = a * (f - h);
        long m4 = d * (g - e);
        long m5 = (a + b) * h;
        long m6 = (c - a) * (e + f);
        long m7 = (b - d) * (g + h);
        (long p, long q, long r, long s) = (m1 + m4 - m5 + m7, m3 + m5, m2 + m4, m1 - m2 + m6);
        Debug.Assert(p == a * e + b * g && q == a * f + b * h && r == c * e + d * g && s == c * f + d * h);
        return (p, q, r, s);
    }

    /// <summary>Three steps give only 24 bits.</summary>
    public static uint Inverse(uint a)
    {
        Proof.Assume(a % 2 == 1);
        uint x = a;
        for (int i = 0; i < 3; i++)
        {
            x *= 2 - a * x;
        }

        Debug.Assert(a * x == 1);
        return x;
    }

    /// <summary>The old value is overwritten before it is used.</summary>
    public static BigInteger Fibonacci(int n)
    {
        BigInteger previous = 1, current = 0;
        for (int i = 0; i < n; i++)
        {
            Debug.Assert(previous * (previous + current) - current * current == (i % 2 == 0 ? 1 : -1));
            previous = current;
            current = previous + current;
        }

        return current;
    }
}
