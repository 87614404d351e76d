namespace Porch.Drivers;

/// <summary>
/// Drives the lines of an 8080 bus, knowing nothing of its protocol. A call takes the same number of steps whatever the
/// levels were, so that steps can stand in for time and a transfer's length is known before it starts.
/// </summary>
internal interface IParallelPort : IDisposable
{
    /// <summary>How many steps <see cref="Put"/> takes.</summary>
    int StepsPerPut { get; }

    /// <summary>Claims the lines as outputs, with the control lines high.</summary>
    void Open();

    /// <summary>Lowers WR in its first step, and has <paramref name="word"/> on the data lines by its last.</summary>
    void Put(int word);

    /// <summary>Sets one control line, and sets it again until that has taken <paramref name="steps"/>.</summary>
    void Set(int pin, bool isHigh, int steps = 1);

    /// <summary>Lets go of the data lines, or drives them again.</summary>
    void Listen(bool isListening);

    int Get();
}
