using System.Windows.Input;

namespace Porch.Widgets;

/// <summary>Enables a control while its command can run.</summary>
internal sealed class CommandBinding(Widget control, ICommand command, object? parameter) : SignalledBinding
{
    private ICommand? _command = command;

    public override void Refresh() => control.IsEnabled = _command!.CanExecute(parameter);

    /// <summary>Asks again first: word that the command cannot run may still be on its way from another thread.</summary>
    public void Execute()
    {
        if (_command?.CanExecute(parameter) == true)
        {
            _command.Execute(parameter);
        }
    }

    public override void End()
    {
        base.End();
        _command = null;
    }

    protected override void Subscribe() => _command!.CanExecuteChanged += OnSourceChanged;

    protected override void Unsubscribe() => _command!.CanExecuteChanged -= OnSourceChanged;
}
