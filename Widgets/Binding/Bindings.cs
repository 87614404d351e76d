using System.ComponentModel;
using System.Windows.Input;

namespace Porch.Widgets;

/// <summary>Ties widgets to models. Each method returns its widget, so that it can be written inside a layout.</summary>
/// <remarks>
/// A source may change on any thread: the functions given here run on the UI thread, and of values that come faster than it
/// takes them only the last is shown. A widget listens only while it is on the screen, and catches up when it is added again.
/// </remarks>
public static partial class Bindings
{
    /// <summary>Shows a value of a model, as in <c>label.Bind(model, m => m.Name, (l, v) => l.Text = v)</c>.</summary>
    /// <param name="widget">The widget.</param>
    /// <param name="model">The model.</param>
    /// <param name="read">Gets the value. It runs after any change to the model, so it may combine several properties.</param>
    /// <param name="show">Puts the value in the widget: now, and whenever it differs from the last.</param>
    public static TWidget Bind<TWidget, TModel, T>(
        this TWidget widget, TModel model, Func<TModel, T> read, Action<TWidget, T> show)
        where TWidget : Widget
        where TModel : class, INotifyPropertyChanged
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(read);
        ArgumentNullException.ThrowIfNull(show);
        return Add(widget, new OneWayBinding<T>(model, () => read(model), value => show(widget, value)));
    }

    /// <summary>Shows the latest value of a stream. The widget subscribes each time that it joins the screen.</summary>
    /// <param name="widget">The widget.</param>
    /// <param name="source">The stream.</param>
    /// <param name="show">Puts a value in the widget.</param>
    /// <param name="failed">Handles the stream's error. If null, the error is thrown on the UI thread.</param>
    public static TWidget Bind<TWidget, T>(
        this TWidget widget, IObservable<T> source, Action<TWidget, T> show, Action<Exception>? failed = null)
        where TWidget : Widget
    {
        ArgumentNullException.ThrowIfNull(source);
        ArgumentNullException.ThrowIfNull(show);
        return Add(widget, new ObservableBinding<T>(source, value => show(widget, value), failed));
    }

    /// <summary>
    /// Keeps any property of a widget equal to one of a model. If the model alters a value, the widget shows that.
    /// </summary>
    /// <param name="widget">The widget.</param>
    /// <param name="model">The model, whose value is the first shown.</param>
    /// <param name="read">Gets the model's value.</param>
    /// <param name="write">Sets the model's value.</param>
    /// <param name="readWidget">Gets the widget's value.</param>
    /// <param name="show">Sets the widget's value.</param>
    public static TWidget BindTwoWay<TWidget, TModel, T>(
        this TWidget widget, TModel model, Func<TModel, T> read, Action<TModel, T> write,
        Func<TWidget, T> readWidget, Action<TWidget, T> show)
        where TWidget : Widget
        where TModel : class, INotifyPropertyChanged
    {
        ArgumentNullException.ThrowIfNull(model);
        ArgumentNullException.ThrowIfNull(read);
        ArgumentNullException.ThrowIfNull(write);
        ArgumentNullException.ThrowIfNull(readWidget);
        ArgumentNullException.ThrowIfNull(show);
        return Add(widget, new TwoWayBinding<T>(
            widget, () => readWidget(widget), value => show(widget, value),
            model, () => read(model), value => write(model, value)));
    }

    /// <summary>Runs a command from any control, and enables the control only while the command can run.</summary>
    /// <param name="control">The control.</param>
    /// <param name="command">The command.</param>
    /// <param name="connect">Called once, to hang the given action on one of the control's events.</param>
    /// <param name="parameter">What the command is given.</param>
    public static TWidget BindCommand<TWidget>(
        this TWidget control, ICommand command, Action<TWidget, Action> connect, object? parameter = null)
        where TWidget : Widget
    {
        ArgumentNullException.ThrowIfNull(command);
        ArgumentNullException.ThrowIfNull(connect);
        var binding = new CommandBinding(control, command, parameter);
        connect(Add(control, binding), binding.Execute);
        return control;
    }

    /// <summary>
    /// While the container is on the screen, keeps one child in it for each item, following
    /// <see cref="System.Collections.Specialized.INotifyCollectionChanged"/>. The children that it has now stay in front.
    /// </summary>
    /// <param name="container">The container.</param>
    /// <param name="items">The collection. Any thread may change it, one at a time.</param>
    /// <param name="create">Makes the child for an item.</param>
    public static TContainer BindChildren<TContainer, T>(this TContainer container, IEnumerable<T> items, Func<T, Widget> create)
        where TContainer : Container
    {
        ArgumentNullException.ThrowIfNull(container);
        ArgumentNullException.ThrowIfNull(items);
        ArgumentNullException.ThrowIfNull(create);
        return Add(container, new ChildrenBinding<T>(container.Children, items, create));
    }

    private static TWidget Add<TWidget>(TWidget widget, Binding binding)
        where TWidget : Widget
    {
        ArgumentNullException.ThrowIfNull(widget);
        if (!widget.IsAttached)
        {
            (binding as SignalledBinding)?.Refresh();
        }

        widget.AddBinding(binding);
        return widget;
    }
}
