namespace Porch.Hosting;

/// <summary>
/// A flag or a file given to the app is wrong. The message names the place and the cause, and is ready for standard error.
/// The app exits with code 2.
/// </summary>
internal sealed class PorchConfigurationException(string message, Exception? cause = null) : Exception(message, cause);
