namespace Kronecker.Planning;

/// <summary>One line of a plan: a strategy that runs to its end, unless one of its challengers answers first.</summary>
internal readonly record struct Heat(Strategy Leader, params Challenger[] Challengers);

/// <summary>A strategy that gets one step for every <paramref name="Handicap"/> steps of the leader.</summary>
internal readonly record struct Challenger(Strategy Strategy, int Handicap);
