namespace Porch.Hosting;

/// <summary>
/// A flag or a file given to the app is wrong. The message names the place and the cause, and is ready for standard error.
/// The app exits with code 2.
/// </summary>
public sealed class PorchConfigurationException : Exception
{
    /// <summary>Creates the exception with a message for the person who ran the app.</summary>
    public PorchConfigurationException(string message)
        : base(message)
    {
    }

    /// <summary>Creates the exception with a message for the person who ran the app, and the failure behind it.</summary>
    public PorchConfigurationException(string message, Exception? innerException)
        : base(message, innerException)
    {
    }
}
