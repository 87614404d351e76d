namespace Porch.Widgets.Tests;

/// <summary>A stream for one observer, which starts with the latest value.</summary>
internal sealed class Sensor : IObservable<int>, IDisposable
{
    private int _latest;

    public IObserver<int> Observer { get; private set; }

    public IDisposable Subscribe(IObserver<int> observer)
    {
        (Observer = observer).OnNext(_latest);
        return this;
    }

    public void Send(int value)
    {
        _latest = value;
        Observer?.OnNext(value);
    }

    public void Dispose() => Observer = null;
}
