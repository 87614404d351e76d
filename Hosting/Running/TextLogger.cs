using Microsoft.Extensions.Logging;

namespace Porch.Hosting;

/// <summary>Writes each message as one line, for an app that brings no logging of its own.</summary>
internal sealed class TextLogger(TextWriter output) : ILogger
{
    private readonly TextWriter _output = TextWriter.Synchronized(output);

    public IDisposable? BeginScope<TState>(TState state)
        where TState : notnull => null;

    public bool IsEnabled(LogLevel logLevel) => logLevel >= LogLevel.Information;

    public void Log<TState>(LogLevel logLevel, EventId eventId, TState state, Exception? exception, Func<TState, Exception?, string> formatter)
    {
        if (IsEnabled(logLevel))
        {
            // A message may quote a widget's text, which must not be able to forge a line or steer the terminal.
            string message = string.Concat(formatter(state, exception).Select(each => char.IsControl(each) ? ' ' : each));
            _output.WriteLine($"porch: {logLevel.ToString().ToLowerInvariant()}: {message}");
        }
    }
}
