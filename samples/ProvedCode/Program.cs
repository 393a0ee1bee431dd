// The compiler has proved the assertions of these methods, for all arguments.
using ProvedCode;

Console.WriteLine($"Euclid(240, 46) = {Correct.Euclid(240, 46)}");
Console.WriteLine($"Cube(12) = {Correct.Cube(12)}");
Console.WriteLine($"Karatsuba(2^63, 6) = {Correct.Karatsuba(1UL << 63, 6)}");
Console.WriteLine($"Gauss(1, 2, 3, 4) = {Correct.Gauss(1, 2, 3, 4)}");
Console.WriteLine($"Strassen(1, ..., 8) = {Correct.Strassen(1, 2, 3, 4, 5, 6, 7, 8)}");
Console.WriteLine($"Inverse(3) = {Correct.Inverse(3)}");
Console.WriteLine($"Fibonacci(100) = {Correct.Fibonacci(100)}");
