// Draws lines with Qt, or prints the seconds that it takes to lay out those of a file:
//
//     qt-text PNG FAMILY TEXT [FAMILY TEXT]...
//     qt-text FAMILY FILE
#include <QElapsedTimer>
#include <QFile>
#include <QGuiApplication>
#include <QImage>
#include <QPainter>
#include <QTextLayout>
#include <QTextStream>

namespace
{

int time_layout(const char *family, const char *path)
{
    QFile file(QString::fromUtf8(path));
    if (!file.open(QIODevice::ReadOnly))
        return 1;
    const QStringList lines = QString::fromUtf8(file.readAll()).split('\n');
    const QFont font(QString::fromUtf8(family), 12);
    QElapsedTimer timer;
    for (const QString &line : lines) {
        QTextLayout layout(line, font);
        layout.beginLayout();
        layout.createLine();
        layout.endLayout();
        // The first line loads the font.
        if (!timer.isValid())
            timer.start();
    }
    QTextStream(stdout) << static_cast<double>(timer.nsecsElapsed()) / 1e9 << '\n';
    return 0;
}

int draw(int argc, char **argv)
{
    QImage picture(700, 45 * argc, QImage::Format_RGB32);
    picture.fill(Qt::white);
    QPainter painter(&picture);
    for (int i = 2; i + 1 < argc; i += 2) {
        painter.setFont(QFont(QString::fromUtf8(argv[i]), 32));
        painter.drawText(10, 40 * i, QString::fromUtf8(argv[i + 1]));
    }
    painter.end();
    return argc > 3 && picture.save(QString::fromUtf8(argv[1])) ? 0 : 1;
}

} // namespace

int main(int argc, char **argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QGuiApplication application(argc, argv);
    return argc == 3 ? time_layout(argv[1], argv[2]) : draw(argc, argv);
}
