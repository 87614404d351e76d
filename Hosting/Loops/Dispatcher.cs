using System.Collections.Concurrent;

namespace Porch.Hosting;

/// <summary>Work for the UI thread, from any thread. It is also where an <c>await</c> on the UI thread resumes.</summary>
internal sealed class Dispatcher : SynchronizationContext
{
    private readonly ConcurrentQueue<(SendOrPostCallback Work, object? State)> _queue = new();

    public event Action? Posted;

    public bool IsEmpty => _queue.IsEmpty;

    public void Post(Action work) => Post(static state => ((Action)state!)(), work);

    public override void Post(SendOrPostCallback d, object? state)
    {
        _queue.Enqueue((d, state));
        Posted?.Invoke();
    }

    public override void Send(SendOrPostCallback d, object? state)
    {
        if (Current != this)
        {
            throw new NotSupportedException("Waiting for the UI thread can deadlock. Use Post.");
        }

        d(state);
    }

    public override SynchronizationContext CreateCopy() => this;

    /// <summary>Runs what is queued now. What that posts waits for the next turn, so frames still get painted.</summary>
    public void RunQueued()
    {
        for (int left = _queue.Count; left > 0 && _queue.TryDequeue(out var item); left--)
        {
            item.Work(item.State);
        }
    }
}
