// Draws lines with Qt: qt-text PNG FAMILY TEXT [FAMILY TEXT]...
#include <QGuiApplication>
#include <QImage>
#include <QPainter>

int main(int argc, char **argv)
{
    qputenv("QT_QPA_PLATFORM", "offscreen");
    QGuiApplication application(argc, argv);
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
