using System.Net;
using System.Net.Sockets;
using System.Security.Cryptography;

namespace PlanningService.Hosting;

/// <summary>A private server's folder, which only its owner can open, with the ports and passwords that were generated for it.</summary>
internal sealed class PrivateFolder
{
    public PrivateFolder(string path)
    {
        Path = System.IO.Path.GetFullPath(path);
        if (!OperatingSystem.IsLinux())
        {
            throw new CannotRunException(
                Say($"Private servers need Linux. Elsewhere, set {Variables.DatabaseKey} and {Variables.BrokerKey}."));
        }

        Directory.CreateDirectory(Path, UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute);
    }

    public string Path { get; }

    public string this[string name] => System.IO.Path.Combine(Path, name);

    public static int FreePort()
    {
        // Below the range that the kernel hands to outgoing connections, so that none takes it while the server is down.
        return Enumerable.Range(0, 1000).Select(_ => RandomNumberGenerator.GetInt32(20_000, 32_000)).First(IsFree);
    }


    public static CannotRunException Missing(string what, string package, string key) =>
        new(Say($"{what} is not installed. Install it with: sudo apt-get install {package}\nOr name a server of your own in {key}."));

    public string Password(string name) => Kept(name + ".password", () => RandomNumberGenerator.GetHexString(40, lowercase: true));

    public int Port(string name) =>
        int.Parse(Kept(name + ".port", () => Column.Text(FreePort())), System.Globalization.CultureInfo.InvariantCulture);

    /// <summary>
    /// A port stays the same from start to start, so that consumers keep their address, unless something else has taken it.
    /// </summary>
    public int ClaimPort(string name)
    {
        if (!IsFree(Port(name)))
        {
            File.Delete(this[name + ".port"]);
        }

        return Port(name);
    }

    private static bool IsFree(int port)
    {
        try
        {
            using var listener = new TcpListener(IPAddress.Loopback, port);
            listener.Start();
            return true;
        }
        catch (SocketException)
        {
            return false;
        }
    }

    private string Kept(string name, Func<string> make)
    {
        if (!File.Exists(this[name]))
        {
            using (var file = new FileStream(this[name + ".new"], FileMode.Create))
            {
                file.Write(System.Text.Encoding.ASCII.GetBytes(make()));
                file.Flush(flushToDisk: true);
            }

            File.Move(this[name + ".new"], this[name], overwrite: true);
        }

        return File.ReadAllText(this[name]).Trim();
    }
}
