using Porch.Input;

namespace Porch.Widgets;

/// <summary>What keys mean to controls.</summary>
internal static class KeyEventExtensions
{
    extension(KeyEvent e)
    {
        /// <summary>Enter or the space bar.</summary>
        public bool IsActivation => e.Key == Key.Enter || e is { Key: Key.Character, Text: " " };

        /// <summary>The steps by which a turn or an arrow raises a value; 0 for other keys.</summary>
        public int Increment => e.Key switch
        {
            Key.Turn => e.Steps,
            Key.Right or Key.Up => 1,
            Key.Left or Key.Down => -1,
            _ => 0,
        };

        /// <summary>Takes the key and calls <paramref name="action"/>, if it is Enter or the space bar.</summary>
        public void OnActivation(Action action)
        {
            if (e.IsActivation)
            {
                e.Handled = true;
                action();
            }
        }
    }
}
